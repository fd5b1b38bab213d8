name: Two-axis solar tracker
constants: {H: 1.5 m, a: 0.6 m, b: 0.8 m}
variables: {psi: 30 deg, theta: 35 deg}
inputs: [psi, theta]
bodies:
  0: {name: foot, points: [O]}
  1: {name: mast, points: [O, A]}
  2: {name: panel, points: [A, C, P]}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: x, by: theta}
vectors:
  OA: H*z0
  AC: a*z2
  CP: b*y2
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: x1}
