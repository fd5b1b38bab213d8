name: Ladder against a smooth wall
plane: z
constants: {L: 4 m, s: 2 m, alpha: 60 deg, P: 800 N, f: 0.4}
bodies:
  0: {name: floor and wall, points: [A]}
  1: {name: ladder, points: [A, B, G]}
bases:
  - {basis: 1, from: 0, about: z, by: alpha}
vectors:
  AB: L*x1
  AG: s*x1
joints:
  - {between: [0, 1], type: sphere-plane, at: A, normal: y0, friction: f}
  - {between: [0, 1], type: sphere-plane, at: B, normal: -x0}
actions:
  - {name: climber, body: 1, at: G, force: -P*y0}
