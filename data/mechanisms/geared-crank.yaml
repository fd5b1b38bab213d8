name: Piston pump behind a reducer
plane: z
constants: {Z1: 15, Z2: 45, a: 60 mm, R: 30 mm, L: 130 mm, F: 400 N}
variables: {alpha: -120 deg, theta: 40 deg, phi: -9 deg, lambda: 150 mm}
inputs: [alpha]
outputs: [lambda]
bodies:
  0: {name: frame, points: [O, A]}
  1: {name: pinion, points: [O]}
  2: {name: wheel and crank, points: [A, B]}
  3: {name: rod, points: [B, C]}
  4: {name: piston, points: [C]}
bases:
  - {basis: 1, from: 0, about: z, by: alpha}
  - {basis: 2, from: 0, about: z, by: theta}
  - {basis: 3, from: 0, about: z, by: phi}
  - {basis: 4, from: 0}
vectors:
  OA: a*x0
  AB: R*x2
  BC: L*x3
  AC: lambda*x0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [0, 2], type: revolute, at: A, axis: z0}
  - {between: [1, 2], type: gear, teeth: [Z1, Z2]}
  - {between: [2, 3], type: revolute, at: B, axis: z0}
  - {between: [3, 4], type: revolute, at: C, axis: z0}
  - {between: [0, 4], type: prismatic, axis: x0}
actions:
  - {body: 4, at: C, force: -F*x0}
  - {body: 1, moment: Cm*z0}
unknowns: [Cm]
