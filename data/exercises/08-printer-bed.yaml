name: The bed of a 3D printer
level: exam
statement: |
  The bed 2 of a printer slides on two round columns, through $A$ and $B$. A motor turns the screw 1 about $(O, \vec z_0)$, and its nut,
  at $C$, is fixed in the bed. The thread is right-handed, with the pitch $p$.
mechanism:
  name: Printer bed
  constants: {a: 90 mm, h: 120 mm, p: 2 mm}
  variables: {theta: 0 deg, lambda: 120 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: frame, points: [O]}
    1: {name: screw, points: [O]}
    2: {name: bed, points: [C, A, B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0}
  vectors: {OC: lambda*z0, CA: -a*y0, CB: a*y0}
  relations: [lambda = h - p*theta/(2*pi)]
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: helical, at: C, axis: z0, pitch: p}
    - {between: [0, 2], type: cylindrical, at: A, axis: z0}
    - {between: [0, 2], type: cylindrical, at: B, axis: z0}
given: [bases, vectors, joints]
questions:
  - text: How many independent loops are there?
    ask: loops
  - text: By kinematic closure, find $\dot\lambda$ as a function of $\dot\theta$. Mind its sign.
    ask: kinematic-closure(lambda')
    hints: ['The bed does not turn, so the nut turns on the screw at $-\dot\theta$.']
  - text: What is the degree of hyperstatism?
    ask: hyperstatism
  - text: The two columns alone account for three degrees. What do they ask of the workshop? Choose all that apply.
    choices: [the columns are parallel, the columns have the same length, their spacing is that of the bores, the bed is level]
    answer: [a, c]
    solution: Being parallel is two conditions, one about $\vec x_0$ and one about $\vec y_0$. The spacing is the third.
  - text: A screw that is not quite straight makes the bed wobble. How many freedoms must a floating nut add to remove the other degrees?
    answer: 4
    solution: The screw's loop asks for two axes to be parallel and in line, which is four conditions. The nut must slide and tilt along and about $\vec x_0$ and $\vec y_0$.
