name: Slotted rocker with an offset
description: A dyad RTR in its general form. The slot passes at the distance d from the rocker's pivot.
plane: z
constants: {r: 60 mm, e: 170 mm, d: 45 mm}
variables: {theta: 50 deg, psi: 0 deg, mu: 210 mm}
inputs: [theta]
outputs: [psi]
bodies:
  0: {name: frame, points: [O, B]}
  1: {name: crank, points: [O, A]}
  2: {name: block, points: [A]}
  3: {name: rocker, points: [B, C]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 3, from: 0, about: z, by: psi}
  - {basis: 2, from: 3}
vectors: {BO: e*x0, OA: r*x1, CB: d*y3, CA: mu*x3}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
  - {between: [3, 2], type: prismatic, axis: x3}
  - {between: [0, 3], type: revolute, at: B, axis: z0}
