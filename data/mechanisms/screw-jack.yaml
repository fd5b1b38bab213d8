name: Screw jack with a square thread
constants: {p: 6 mm, r: 12 mm, P: 8 kN, H: 120 mm, f: 0.12}
variables: {theta: 0 deg, lambda: 120 mm}
inputs: [theta]
bodies:
  0: {name: base, points: [O]}
  1: {name: screw, points: [A]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
vectors:
  OA: lambda*z0
relations:
  - lambda = H + p*theta/(2*pi)
joints:
  - {between: [0, 1], type: helical, at: O, axis: z0, pitch: p, friction: f, radius: r}
actions:
  - {name: load, body: 1, at: A, force: -P*z0}
  - {name: handle, body: 1, moment: C*z0}
unknowns: [C]
