name: Bent boom of a workshop crane
plane: z
constants: {L: 1200 mm, h: 500 mm}
variables: {theta: 40 deg}
inputs: [theta]
bodies:
  0: {name: mast, points: [O]}
  1: {name: boom, points: [O, A, P]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
vectors:
  OA: L*x1
  PA: h*y1
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
