name: The stay of a roof window
level: easy
statement: |
  The sash 1 of a roof window is hinged at $O$. A stay 2 joins it at $A$ to a shoe 3, which a motor slides along the frame.
mechanism:
  name: Roof window and its stay
  plane: z
  constants: {a: 400 mm, b: 550 mm}
  variables: {theta: 40 deg, beta: -28 deg, lambda: 790 mm}
  inputs: [lambda]
  outputs: [theta]
  bodies:
    0: {name: frame, points: [O]}
    1: {name: sash, points: [O, A]}
    2: {name: stay, points: [A, B]}
    3: {name: shoe, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: beta}
    - {basis: 3, from: 0}
  vectors: {OA: a*x1, AB: b*x2, OB: lambda*x0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: prismatic, axis: x0}
questions:
  - text: Close the loop $OAB$, and project it on $\vec x_0$. Write an equation, with its two sides.
    projection: x0
  - text: Project it on $\vec y_0$.
    projection: y0
  - text: The angle $\beta$ of the stay is not wanted. Write one equation without it.
    eliminate: beta
    hints: ['Leave $b\cos\beta$ alone on one side of the first equation, and $b\sin\beta$ on one side of the second.']
  - text: Find the opening $\theta$ as a function of $\lambda$.
    ask: theta
  - text: At what angle is the window open when $\lambda = 700$ mm?
    ask: theta
    at: {lambda: 700 mm}
