name: Millstone of an oil mill
constants: {L: 900 mm, R: 450 mm}
variables: {psi: 60 deg, phi: -120 deg}
inputs: [psi]
bodies:
  0: {name: trough, points: [O]}
  1: {name: shaft, points: [O, A, C]}
  2: {name: millstone, points: [C, M]}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: x, by: phi}
vectors:
  OA: R*z0
  AC: L*x1
  CI: -R*z0
  CM: R*y2
relations:
  - R*phi = -L*psi
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: C, axis: x1}
  - {between: [0, 2], type: sphere-plane, at: I, normal: z0, rolling: true}
