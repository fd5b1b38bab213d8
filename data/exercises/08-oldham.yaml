name: An Oldham coupling
level: medium
statement: |
  An Oldham coupling joins two shafts 1 and 3 that are parallel but offset by $e$. A disc 2 slides in a groove of each, and the two
  grooves are square to each other.
mechanism:
  name: Oldham coupling
  plane: z
  constants: {e: 60 mm}
  variables: {alpha: 35 deg, beta: 35 deg, lambda: 49 mm, mu: -34 mm}
  inputs: [alpha]
  outputs: [beta]
  bodies:
    0: {name: frame, points: [A, B]}
    1: {name: input shaft, points: [A]}
    2: {name: disc, points: [C]}
    3: {name: output shaft, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: alpha}
    - {basis: 2, from: 1}
    - {basis: 3, from: 0, about: z, by: beta}
    - {basis: 3, from: 2}
  vectors: {AB: e*x0, AC: lambda*x1, CB: mu*y1}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: prismatic, axis: x1}
    - {between: [2, 3], type: prismatic, axis: y1}
    - {between: [0, 3], type: revolute, at: B, axis: z0}
questions:
  - text: From the equation of the rotations, find $\dot\beta$.
    ask: kinematic-closure(beta')
  - text: From the equation of the velocities at $B$, find the sliding velocity $\dot\lambda$ of the disc on the input shaft.
    ask: kinematic-closure(lambda')
    hints: ['Project on $\vec x_1$, to be rid of the other slide.']
  - text: What is the degree of hyperstatism of the planar model?
    ask: hyperstatism
  - text: Without writing any equation, what is it in space?
    answer: 3
    solution: The unknowns and the mobility stay the same, and the one loop has three more equations, all of which read 0 = 0.
