name: Shaping vice
description: >
  The structure of the shaping vice in A. Hamlati's thesis (Blida, 1990): a dyad RTR, then a dyad RTT.
  The thesis gives no dimensions for it, so these are chosen.
plane: z
constants: {r: 100 mm, e: 250 mm, L: 460 mm, h: 560 mm}
variables: {FI: 50 deg, psi: -14 deg, mu: 320 mm, nu: 110 mm, s: 110 mm}
inputs: [FI]
outputs: [s]
bodies:
  0: {name: frame, points: [O, B, H]}
  1: {name: crank, points: [O, A]}
  2: {name: lower block, points: [A]}
  3: {name: rocker, points: [B, C]}
  4: {name: upper block, points: [C]}
  5: {name: ram, points: [D]}
bases:
  - {basis: 1, from: 0, about: z, by: -FI}
  - {basis: 3, from: 0, about: z, by: psi}
  - {basis: 2, from: 3}
  - {basis: 5, from: 0}
  - {basis: 4, from: 5}
vectors: {OA: r*y1, BO: e*y0, BA: mu*y3, BC: L*y3, BH: h*y0, HD: s*x0, CD: nu*y0}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
  - {between: [3, 2], type: prismatic, axis: y3}
  - {between: [0, 3], type: revolute, at: B, axis: z0}
  - {between: [3, 4], type: revolute, at: C, axis: z0}
  - {between: [5, 4], type: prismatic, axis: y0}
  - {between: [0, 5], type: prismatic, axis: x0}
