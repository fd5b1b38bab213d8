name: A car-park barrier
level: easy
statement: |
  The boom 1 turns about the pivot $A$, at the top of a post of height $H$. It is level when $\theta = 0$.
  Type `theta` for $\theta$ and `x0` for $\vec x_0$. A product needs no `*`: `L cos theta` will do.
mechanism:
  name: Car-park barrier
  plane: z
  constants: {H: 0.9 m, L: 3 m}
  variables: {theta: 30 deg}
  inputs: [theta]
  bodies:
    0: {name: post, points: [O, A]}
    1: {name: boom, points: [A, B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
  vectors: {OA: H*y0, AB: L*x1}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
questions:
  - text: Write the height of the tip $B$ above the road, in letters.
    answer: OB.y0
    hints: ['The height is that of $A$, plus the side of a right triangle whose hypotenuse is the boom.']
  - text: How high is the tip when $\theta = 60°$? Give a number with its unit.
    answer: OB.y0
    at: {theta: 60 deg}
    hints: ['Put the data into your formula, with your calculator in degrees.']
