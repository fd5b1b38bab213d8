name: Centrifuge for pilots
constants: {R: 8 m, l: 2 m}
variables: {psi: 70 deg, theta: 35 deg}
inputs: [psi, theta]
bodies:
  0: {name: floor, points: [O]}
  1: {name: arm, points: [O, A]}
  2: {name: gondola, points: [A, G]}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: y, by: theta}
vectors:
  OA: R*x1
  AG: -l*z2
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: y1}
