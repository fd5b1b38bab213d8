name: Trolley that runs in and out on a turning jib
plane: z
constants: {a: 300 mm, b: 110 mm}
variables: {theta: 25 deg, lambda: 370 mm}
inputs: [theta]
bodies:
  0: {name: ground, points: [O]}
  1: {name: jib, points: [O]}
  2: {name: trolley, points: [B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 1}
vectors:
  OB: lambda*x1
relations:
  - lambda = a + b*cos(2*theta)
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: prismatic, axis: x1}
