name: The carriage of a measuring machine
level: exam
statement: |
  The carriage 1 of a measuring machine rides on a round rail through two short bushes, at $A$ and $B$. On its other side, a ball joint
  at $C$ holds an air pad 2, which floats on the granite table 0.
mechanism:
  name: Measuring carriage
  constants: {L: 300 mm, d: 400 mm, h: 60 mm}
  bodies:
    0: {name: table}
    1: {name: carriage, points: [A, B, C]}
    2: {name: pad, points: [C, D]}
  vectors: {AB: L*x0, AC: L/2*x0 + d*y0, CD: -h*z0}
  joints:
    - {between: [0, 1], type: sphere-cylinder, at: A, axis: x0}
    - {between: [0, 1], type: sphere-cylinder, at: B, axis: x0}
    - {between: [0, 2], type: planar, at: D, normal: z0}
    - {between: [2, 1], type: spherical, at: C}
given: [vectors, joints]
questions:
  - text: Which joint do the two bushes alone make?
    choices: [revolute, prismatic, cylindrical, sphere-cylinder]
    answer: c
    solution: Each keeps one point of the carriage on the rail's axis. The carriage can still slide along that axis and turn about it.
  - text: Which joint do the pad and its ball alone make, between the carriage and the table?
    choices: [planar, sphere-plane, spherical, cylinder-plane]
    answer: b
    solution: In series the twists add. Only the translation along $\vec z_0$ is missing at $C$.
  - text: Find the joint between the carriage and the table.
    ask: equivalent(1/0)
  - text: What is the mobility of the whole?
    ask: mobility
    hints: [Do not forget the pad.]
  - text: What is its degree of hyperstatism?
    ask: hyperstatism
