name: Sarrus's linkage
constants: {a: 60 mm, b: 70 mm, h: 70 mm}
bodies:
  0: {name: base, points: [O, A, D]}
  1: {name: lower front leaf}
  2: {name: upper front leaf}
  3: {name: table}
  4: {name: lower side leaf}
  5: {name: upper side leaf}
vectors:
  OA: a*x0
  AB: b*x0 + h*z0
  BC: -b*x0 + h*z0
  OD: a*y0
  DE: b*y0 + h*z0
  EF: -b*y0 + h*z0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: y0}
  - {between: [1, 2], type: revolute, at: B, axis: y0}
  - {between: [2, 3], type: revolute, at: C, axis: y0}
  - {between: [0, 4], type: revolute, at: D, axis: x0}
  - {between: [4, 5], type: revolute, at: E, axis: x0}
  - {between: [5, 3], type: revolute, at: F, axis: x0}
