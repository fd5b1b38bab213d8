name: Wheel spanner
constants: {L: 300 mm, e: 120 mm, F: 350 N, alpha: 25 deg}
bodies:
  0: {name: wheel, points: [O]}
  1: {name: spanner, points: [O, A, B]}
bases:
  - {basis: 1, from: 0, about: x, by: alpha}
vectors:
  OA: e*x0
  AB: L*y1
joints:
  - {between: [0, 1], type: fixed, at: O}
actions:
  - {name: hand, body: 1, at: B, force: -F*z0}
