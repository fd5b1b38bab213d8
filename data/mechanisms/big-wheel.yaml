name: Big wheel whose cabin stays level
plane: z
constants: {R: 20 m, h: 6 m}
variables: {theta: 35 deg, phi: -35 deg}
inputs: [theta]
bodies:
  0: {name: ground, points: [O]}
  1: {name: wheel, points: [O, A]}
  2: {name: cabin, points: [A, G]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 1, about: z, by: phi}
vectors:
  OA: R*x1
  AG: -h*y2
relations:
  - phi = -theta
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
