name: Slide driven by a lead screw
constants: {p: 2 mm, L: 150 mm, e: 60 mm}
bodies:
  0: {name: bed, points: [A, C]}
  1: {name: screw, points: [A]}
  2: {name: slide, points: [B]}
vectors:
  AB: L*x0
  BC: -e*z0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: x0}
  - {between: [1, 2], type: helical, at: B, axis: x0, pitch: p}
  - {between: [0, 2], type: prismatic, at: C, axis: x0}
