name: A positioning stage
level: easy
statement: |
  To bring a wafer under a microscope, a carriage 1 slides along $\vec x_0$. It carries a second one, 2, which slides along $\vec y_0$
  and carries the turntable 3.
mechanism:
  name: Positioning stage
  constants: {h: 60 mm}
  bodies:
    0: {name: base, points: [A]}
    1: {name: lower carriage}
    2: {name: upper carriage}
    3: {name: turntable}
  vectors: {AB: h*z0, BC: h*z0}
  joints:
    - {between: [0, 1], type: prismatic, at: A, axis: x0}
    - {between: [1, 2], type: prismatic, at: B, axis: y0}
    - {between: [2, 3], type: revolute, at: C, axis: z0}
given: [vectors, joints]
questions:
  - text: Find the joint equivalent to the first two, between 2 and 0. Answer `non-standard` if it is none of the table.
    ask: equivalent(2/0)
  - text: Find the joint equivalent to all three, between 3 and 0.
    ask: equivalent(3/0)
