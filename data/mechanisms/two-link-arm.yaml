name: Two-link arm
plane: z
constants: {R: 400 mm, L: 300 mm}
variables: {theta: 25 deg, phi: 45 deg}
inputs: [theta, phi]
bodies:
  0: {name: base, points: [O]}
  1: {name: arm, points: [O, A]}
  2: {name: forearm, points: [A, B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 1, about: z, by: phi}
vectors:
  OA: R*x1
  AB: L*x2
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
