name: Bar whose ends slide on two square guides
plane: z
constants: {L: 200 mm}
variables: {theta: 35 deg, lambda: 165 mm, mu: 115 mm}
inputs: [theta]
outputs: [mu]
bodies:
  0: {name: frame, points: [O]}
  1: {name: lower slider, points: [A]}
  2: {name: bar, points: [A, B]}
  3: {name: upper slider, points: [B]}
bases:
  - {basis: 1, from: 0}
  - {basis: 2, from: 0, about: z, by: -theta}
  - {basis: 3, from: 0}
vectors:
  OA: lambda*x0
  OB: mu*y0
  BA: L*x2
joints:
  - {between: [0, 1], type: prismatic, axis: x0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
  - {between: [2, 3], type: revolute, at: B, axis: z0}
  - {between: [0, 3], type: prismatic, axis: y0}
