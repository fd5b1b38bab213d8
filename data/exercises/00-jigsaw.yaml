name: A jigsaw's blade
level: easy
statement: |
  A motor turns the crank 1. Its pin $A$ runs in a slot of the blade holder 3, which can only slide along $\vec y_0$.
mechanism:
  name: Jigsaw
  plane: z
  constants: {R: 11 mm}
  variables: {theta: 40 deg, lambda: 7 mm, mu: 8 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: housing, points: [O]}
    1: {name: crank, points: [O, A]}
    2: {name: block, points: [A]}
    3: {name: blade holder, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0}
    - {basis: 3, from: 0}
  vectors: {OA: R*x1, OB: lambda*y0, BA: mu*x0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [3, 2], type: prismatic, axis: x0}
    - {between: [0, 3], type: prismatic, axis: y0}
questions:
  - text: Find the position $\lambda$ of the blade as a function of $\theta$.
    ask: lambda
    hints: ['$B$ is always at the same height as $A$.']
  - text: The *stroke* is the distance between the blade's two extreme positions. How long is it?
    answer: 2*R
    form: any
    solution: A sine goes from $-1$ to $1$, so $\lambda$ goes from $-R$ to $R$. That is 22 mm.
    mistakes: {R: That is how far the blade goes above its middle position. It goes as far below.}
