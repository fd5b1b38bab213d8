name: Kelvin's mount, three balls on a cone, a groove and a flat
constants: {a: 120 mm, b: 100 mm}
bodies:
  0: {name: base, points: [A, B, C]}
  1: {name: plate, points: [A, B, C]}
vectors:
  AB: a*x0
  AC: a/2*x0 + b*y0
joints:
  - {between: [0, 1], type: spherical, at: A}
  - {between: [0, 1], type: sphere-cylinder, at: B, axis: x0}
  - {between: [0, 1], type: sphere-plane, at: C, normal: z0}
