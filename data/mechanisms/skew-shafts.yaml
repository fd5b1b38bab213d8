name: Two shafts whose axes do not meet
constants: {d: 100 mm, alpha: 60 deg}
variables: {theta1: 20 deg, theta2: -20 deg}
inputs: [theta1, theta2]
bodies:
  0: {name: housing, points: [A, B]}
  1: {name: first shaft, points: [A]}
  2: {name: second shaft, points: [B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta1}
  - {basis: a, from: 0, about: x, by: alpha}
  - {basis: 2, from: a, about: z, by: theta2}
vectors:
  AB: d*x0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: z0}
  - {between: [0, 2], type: revolute, at: B, axis: za}
