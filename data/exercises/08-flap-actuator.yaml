name: An actuator between two ball joints
level: medium
statement: |
  The flap 1 of an aircraft is hinged about $(A, \vec z_0)$. A ram moves it: its barrel 2 is held by a ball joint at $B$, and its round
  rod 3 by another at $C$. The model is spatial.
mechanism:
  name: Flap and its actuator
  constants: {a: 400 mm, b: 150 mm}
  bodies:
    0: {name: wing, points: [A, B]}
    1: {name: flap, points: [A, C]}
    2: {name: barrel}
    3: {name: rod}
  vectors: {AC: -b*y0, BC: a*x0, BD: a/2*x0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [0, 2], type: spherical, at: B}
    - {between: [2, 3], type: cylindrical, at: D, axis: x0}
    - {between: [3, 1], type: spherical, at: C}
given: [vectors, joints]
questions:
  - text: How many kinematic unknowns are there?
    ask: unknowns
  - text: How many internal mobilities are there?
    ask: internal-mobility
    hints: [Hold the flap still. What can the barrel do? And the rod?]
  - text: Deduce the degree of hyperstatism.
    ask: hyperstatism
  - text: The wing bends in flight. Why are the ball joints worth their price?
    choices: [They make the ram stronger, They let the ram follow without being bent, They remove the internal mobilities]
    answer: b
    solution: The loop is isostatic, so a small change of shape meets no condition. The ram only ever pushes along $(BC)$.
