name: Tower crane
constants: {H: 14 m}
variables: {theta: 50 deg, lambda: 15 m}
inputs: [theta, lambda]
bodies:
  0: {name: ground, points: [O]}
  1: {name: jib, points: [O, A]}
  2: {name: trolley, points: [B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 1}
vectors:
  OA: H*z0
  AB: lambda*x1
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: prismatic, at: B, axis: x1}
