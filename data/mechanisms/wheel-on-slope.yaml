name: Wheel left on a slope
plane: z
constants: {R: 300 mm, delta: 6 mm, alpha: 1 deg, P: 2500 N, f: 0.8}
bodies:
  0: {name: road, points: [I]}
  1: {name: wheel, points: [C], outline: {r: 0..R, theta: 0..2*pi}}
bases:
  - {basis: 1, from: 0, about: z, by: alpha}
vectors:
  IC: R*y1
joints:
  - {between: [0, 1], type: sphere-plane, at: I, normal: y1, friction: f, rolling-resistance: delta}
actions:
  - {name: weight, body: 1, at: C, force: -P*y0}
