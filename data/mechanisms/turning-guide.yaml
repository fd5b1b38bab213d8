name: Slider on a turning guide
description: A dyad RRT whose guide is the driving link itself, as in a vane pump.
plane: z
constants: {e: 50 mm, L: 130 mm}
variables: {theta: 50 deg, phi: 67 deg, lambda: 156 mm}
inputs: [theta]
outputs: [lambda]
bodies:
  0: {name: frame, points: [O, A]}
  1: {name: guide, points: [O]}
  2: {name: rod, points: [A, B]}
  3: {name: slider, points: [B]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 0, about: z, by: phi}
  - {basis: 3, from: 1}
vectors: {OA: e*x0, AB: L*x2, OB: lambda*x1}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [0, 2], type: revolute, at: A, axis: z0}
  - {between: [2, 3], type: revolute, at: B, axis: z0}
  - {between: [1, 3], type: prismatic, axis: x1}
