name: Edge mill, whose stone rolls round a pan
constants: {L: 500 mm, R: 400 mm}
variables: {psi: 30 deg, phi: -38 deg}
inputs: [psi]
bodies:
  0: {name: pan, points: [O]}
  1: {name: shaft and arm, points: [O, A, C]}
  2: {name: stone, points: [C]}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: x, by: phi}
vectors:
  OA: R*z0
  AC: L*x1
  CI: -R*z0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: C, axis: x1}
  - {between: [0, 2], type: sphere-plane, at: I, normal: z0, rolling: true}
