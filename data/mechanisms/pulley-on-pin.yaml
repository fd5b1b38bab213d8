name: Pulley on a plain pin
plane: z
constants: {R: 60 mm, r: 25 mm, P: 500 N, f: 0.3}
bodies:
  0: {name: hook, points: [O]}
  1: {name: pulley, points: [O, A, B], outline: {r: 0..R, theta: 0..2*pi}}
vectors:
  OA: -R*x0
  OB: R*x0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0, friction: f, radius: r}
actions:
  - {name: load, body: 1, at: A, force: -P*y0}
  - {name: hand, body: 1, at: B, force: -F*y0}
unknowns: [F]
