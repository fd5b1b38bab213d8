name: Bracket that grips a column
plane: z
constants: {D: 40 mm, h: 50 mm, d: 170 mm, P: 300 N, f: 0.25}
bodies:
  0: {name: column, points: [O], outline: {x: -D/2..D/2, y: -h/2..3*h/2}}
  1: {name: bracket, points: [A, B, C]}
vectors:
  OA: -D/2*x0 + h*y0
  OB: D/2*x0
  OC: d*x0 + h/2*y0
joints:
  - {between: [0, 1], type: sphere-plane, at: A, normal: -x0, friction: f}
  - {between: [0, 1], type: sphere-plane, at: B, normal: x0, friction: f}
actions:
  - {name: load, body: 1, at: C, force: -P*y0}
