name: Two levers and a tie rod on ball joints
constants: {a: 60 mm, b: 80 mm, d: 220 mm}
bodies:
  0: {name: frame, points: [A, D]}
  1: {name: driving lever}
  2: {name: tie rod}
  3: {name: driven lever}
vectors:
  AB: a*z0
  AD: d*y0
  DC: b*x0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: x0}
  - {between: [1, 2], type: spherical, at: B}
  - {between: [2, 3], type: spherical, at: C}
  - {between: [0, 3], type: revolute, at: D, axis: z0}
