name: Rack and pinion of a valve actuator
plane: z
constants: {R: 25 mm, h: 18 mm, d: 80 mm}
variables: {theta: 40 deg, lambda: 17 mm}
inputs: [lambda]
outputs: [theta]
bodies:
  0: {name: casing, points: [O, A]}
  1: {name: piston and rack, points: [B]}
  2: {name: pinion, points: [O]}
bases:
  - {basis: 1, from: 0}
  - {basis: 2, from: 0, about: z, by: theta}
vectors:
  OI: -R*y0
  IA: -d*x0 - h*y0
  AB: lambda*x0
joints:
  - {between: [0, 1], type: prismatic, at: A, axis: x0}
  - {between: [0, 2], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: rack, radius: R, at: I}
