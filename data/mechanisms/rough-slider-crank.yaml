name: Slider-crank with a rough guide
plane: z
constants: {R: 40 mm, L: 120 mm, F: 500 N, f: 0.2}
variables: {theta: -60 deg, phi: 17 deg, lambda: 135 mm}
inputs: [theta]
outputs: [lambda]
bodies:
  0: {name: frame, points: [A]}
  1: {name: crank, points: [A, B]}
  2: {name: rod, points: [B, C]}
  3: {name: piston, points: [C]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 0, about: z, by: phi}
  - {basis: 3, from: 0}
vectors:
  AB: R*x1
  BC: L*x2
  AC: lambda*x0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: z0}
  - {between: [1, 2], type: revolute, at: B, axis: z0}
  - {between: [2, 3], type: revolute, at: C, axis: z0}
  - {between: [0, 3], type: prismatic, axis: x0, friction: f}
actions:
  - {body: 3, at: C, force: -F*x0}
  - {body: 1, moment: Cm*z0}
unknowns: [Cm]
