name: A bar in a vee block
level: easy
statement: |
  To be measured, a round bar 1 of axis $(O, \vec x_0)$ is laid in a vee block 0. It touches each face of the vee along a line parallel
  to its axis: one through $A$, the other through $B$. The faces are perpendicular to each other.
mechanism:
  name: Bar in a vee block
  constants: {R: 40 mm}
  bodies:
    0: {name: block, points: [A, B]}
    1: {name: bar, points: [O]}
  vectors: {OA: -R*y0, OB: -R*z0}
  joints:
    - {between: [0, 1], type: cylinder-plane, at: A, axis: x0, normal: y0}
    - {between: [0, 1], type: cylinder-plane, at: B, axis: x0, normal: z0}
figure: none
given: [vectors]
questions:
  - text: Which joint models the contact with one face alone?
    choices: [sphere-plane, cylinder-plane, planar, sphere-cylinder]
    answer: b
    solution: A cylinder touches a plane along a straight line, which is the cylinder-plane joint (*linéaire rectiligne*).
  - text: How many freedoms does one face alone leave to the bar?
    answer: 4
    solution: A line of contact is worth two points. It forbids the translation along the normal, and the tilt that would lift one end.
  - text: Which joint do the two faces make together? Give its point and its direction.
    ask: equivalent(1/0)
    hints: ['Try each of the six motions in turn. Which keep the bar on both faces?']
