name: Workshop crane
plane: z
constants: {a: 650 mm, b: 600 mm, L: 1200 mm, P: 5 kN}
variables: {theta: 10 deg, beta: 52 deg, lambda: 960 mm}
inputs: [lambda]
outputs: [theta]
bodies:
  0: {name: mast, points: [A, B]}
  1: {name: boom, points: [A, C, D]}
  2: {name: barrel, points: [B]}
  3: {name: ram, points: [C]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 0, about: z, by: beta}
  - {basis: 3, from: 2}
vectors:
  BA: a*y0
  AC: b*x1
  AD: L*x1
  BC: lambda*x2
joints:
  - {between: [0, 1], type: revolute, at: A, axis: z0}
  - {between: [0, 2], type: revolute, at: B, axis: z0}
  - {between: [2, 3], type: prismatic, axis: x2}
  - {between: [3, 1], type: revolute, at: C, axis: z0}
actions:
  - {name: load, body: 1, at: D, force: -P*y0}
  - {name: oil, body: 3, from: 2, at: C, force: F*x2}
unknowns: [F]
