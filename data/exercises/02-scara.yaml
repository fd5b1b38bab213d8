name: A pick-and-place robot
level: easy
statement: |
  The two arms of this robot turn about vertical axes. Both change-of-basis figures have the same axis, so you may draw all three bases on one.
mechanism:
  plane: z
  constants: {a: 350 mm, b: 250 mm}
  variables: {alpha: 25 deg, beta: 50 deg}
  inputs: [alpha, beta]
  bodies: {0: {name: base, points: [O]}, 1: {name: arm, points: [O, A]}, 2: {name: forearm, points: [A, B]}}
  bases:
    - {basis: 1, from: 0, about: z, by: alpha}
    - {basis: 2, from: 1, about: z, by: beta}
  vectors: {OA: a*x1, AB: b*x2}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
questions:
  - {text: 'Find $\vec x_0\cdot\vec y_2$.', ask: x0 . y2}
  - {text: 'Find $\overrightarrow{OA}\wedge\overrightarrow{AB}$.', ask: OA ^ AB}
  - {text: 'Find the reach $\lVert\overrightarrow{OB}\rVert$.', ask: '|OB|'}
