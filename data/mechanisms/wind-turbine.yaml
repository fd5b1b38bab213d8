name: Wind turbine
constants: {H: 30 m, a: 6 m, R: 15 m}
variables: {psi: 25 deg, phi: 40 deg}
inputs: [psi, phi]
bodies:
  0: {name: tower, points: [O]}
  1: {name: nacelle, points: [O, A, B]}
  2: {name: rotor, points: [B, P]}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: x, by: phi}
vectors:
  OA: H*z0
  AB: a*x1
  BP: R*y2
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: B, axis: x1}
