name: Wheel that rolls on a road
plane: z
constants: {R: 350 mm, r: 280 mm}
variables: {theta: -120 deg, lambda: 733 mm}
inputs: [theta]
outputs: [lambda]
bodies:
  0: {name: road, points: [O]}
  1: {name: wheel, points: [C, M]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
vectors:
  OI: lambda*x0
  IC: R*y0
  CM: r*x1
relations:
  - lambda = -R*theta
joints:
  - {between: [0, 1], type: sphere-plane, at: I, normal: y0, rolling: true}
