name: Double-toggle jaw crusher
description: The pin B carries three links. The stone pushes the jaw back while it closes.
plane: z
constants: {r: 60 mm, L2: 500 mm, L3: 300 mm, L5: 700 mm, k: 500 mm, a: 270 mm, b: 370 mm, c: 330 mm, d: 300 mm, F: 80 kN}
variables: {theta: 40 deg, alpha: -96 deg, beta: 18 deg, gamma: -12 deg, psi: 3 deg}
inputs: [theta]
outputs: [psi]
bodies:
  0: {name: frame, points: [O, P, Q]}
  1: {name: eccentric, points: [O, A]}
  2: {name: pitman, points: [A, B]}
  3: {name: rear toggle, points: [B, P]}
  4: {name: front toggle, points: [B, C]}
  5: {name: jaw, points: [Q, S, C]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 0, about: z, by: alpha}
  - {basis: 3, from: 0, about: z, by: beta}
  - {basis: 4, from: 0, about: z, by: gamma}
  - {basis: 5, from: 0, about: z, by: psi}
vectors: {OA: r*x1, AB: L2*x2, BP: L3*x3, OP: a*x0 - b*y0, CB: L3*x4, CQ: L5*y5, SQ: k*y5, OQ: -c*x0 + d*y0}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
  - {between: [2, 3], type: revolute, at: B, axis: z0}
  - {between: [0, 3], type: revolute, at: P, axis: z0}
  - {between: [2, 4], type: revolute, at: B, axis: z0}
  - {between: [4, 5], type: revolute, at: C, axis: z0}
  - {between: [0, 5], type: revolute, at: Q, axis: z0}
actions:
  - {name: stone, body: 5, at: S, force: F*x5}
  - {name: motor, body: 1, moment: Cm*z0}
unknowns: [Cm]
cycle:
  speed: 250 rpm
  irregularity: 1/10
  loads:
    F: {while: falling, value: F*(1 - stroke)}
