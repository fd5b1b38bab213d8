name: Bit of a pillar drill
constants: {l: 120 mm, r: 30 mm}
variables: {lambda: 80 mm, theta: 60 deg}
inputs: [theta, lambda]
bodies:
  0: {name: column, points: [O]}
  1: {name: quill, points: [A]}
  2: {name: bit, points: [A, P]}
bases:
  - {basis: 1, from: 0}
  - {basis: 2, from: 1, about: z, by: theta}
vectors:
  OA: -lambda*z0
  AP: r*x2 - l*z0
joints:
  - {between: [0, 1], type: prismatic, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
