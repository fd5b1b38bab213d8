name: Quick-return shaper
plane: z
constants: {r: 120 mm, e: 270 mm, L3: 490 mm, L4: 200 mm, h: 520 mm}
variables: {theta: 30 deg, psi: 72 deg, mu: 346 mm, chi: -15 deg, s: -50 mm}
inputs: [theta]
outputs: [s]
bodies:
  0: {name: frame, points: [O, B, H]}
  1: {name: crank, points: [O, A]}
  2: {name: block, points: [A]}
  3: {name: rocker, points: [B, C]}
  4: {name: link, points: [C, D]}
  5: {name: ram, points: [D]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 3, from: 0, about: z, by: psi}
  - {basis: 2, from: 3}
  - {basis: 4, from: 0, about: z, by: chi}
  - {basis: 5, from: 0}
vectors: {OA: r*x1, BO: e*y0, BA: mu*x3, BC: L3*x3, DC: L4*x4, BH: h*y0, HD: s*x0}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
  - {between: [3, 2], type: prismatic, axis: x3}
  - {between: [0, 3], type: revolute, at: B, axis: z0}
  - {between: [3, 4], type: revolute, at: C, axis: z0}
  - {between: [4, 5], type: revolute, at: D, axis: z0}
  - {between: [0, 5], type: prismatic, axis: x0}
