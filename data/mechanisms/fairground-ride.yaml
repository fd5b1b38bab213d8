name: Fairground ride with two arms
plane: z
constants: {R: 4 m, L: 2.5 m}
variables: {theta: 20 deg, phi: -60 deg}
inputs: [theta]
bodies:
  0: {name: mast, points: [O]}
  1: {name: main arm, points: [O, A]}
  2: {name: seat arm, points: [A, B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 1, about: z, by: phi}
vectors:
  OA: R*x1
  AB: L*x2
relations:
  - phi = -3*theta
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
