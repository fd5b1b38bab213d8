name: A tripod on a smooth floor
level: easy
statement: |
  A tripod 1 stands on a smooth floor 0, on three rounded feet $A$, $B$ and $C$.
mechanism:
  name: Tripod
  constants: {a: 600 mm, b: 500 mm}
  bodies:
    0: {name: floor}
    1: {name: tripod, points: [A, B, C]}
  vectors: {AB: a*x0, AC: b*y0}
  joints:
    - {between: [0, 1], type: sphere-plane, at: A, normal: z0}
    - {between: [0, 1], type: sphere-plane, at: B, normal: z0}
    - {between: [0, 1], type: sphere-plane, at: C, normal: z0}
given: [vectors, joints]
questions:
  - text: Find the equivalent joint. The wrenches are the shorter way.
    ask: equivalent(1/0)
  - text: What is the degree of hyperstatism?
    ask: hyperstatism
  - text: What would a fourth foot change?
    choices: [it would remove one more freedom, 'nothing to the joint, but the model would be hyperstatic', nothing at all]
    answer: b
    solution: Its force is a combination of the three others. The four feet must then be exactly in one plane, which is why tables rock and tripods do not.
