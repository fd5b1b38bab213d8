name: Two friction wheels
plane: z
constants: {R1: 30 mm, R2: 50 mm}
variables: {theta1: 50 deg, theta2: -30 deg}
inputs: [theta1]
bodies:
  0: {name: frame, points: [A, B]}
  1: {name: driving wheel, points: [A]}
  2: {name: driven wheel, points: [B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta1}
  - {basis: 2, from: 0, about: z, by: theta2}
vectors:
  AI: R1*x0
  IB: R2*x0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: z0}
  - {between: [0, 2], type: revolute, at: B, axis: z0}
  - {between: [1, 2], type: sphere-plane, at: I, normal: x0, rolling: true}
