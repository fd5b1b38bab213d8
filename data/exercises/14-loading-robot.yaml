name: Machine-loading robot
level: medium
statement: |
  The column 1 turns about $(O, \vec z_0)$, driven by the torque $C_1$. The carriage 2 slides up the column, driven by the force $F_2$.
  The arm 3 slides along $\vec x_1$ in the carriage, driven by the force $F_3$. Each actuator acts between the two bodies of its joint.
  The gripper $B$ holds a part of weight $P$, and pushes it into a chuck, which answers with $-Q\,\vec x_0$.
mechanism:
  constants: {P: 120 N, Q: 80 N}
  variables: {theta: 55 deg, h: 600 mm, lambda: 700 mm}
  inputs: [theta, h, lambda]
  bodies: {0: {points: [O]}, 1: {name: column, points: [O]}, 2: {name: carriage, points: [A]}, 3: {name: arm, points: [B]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}, {basis: 2, from: 1}, {basis: 3, from: 1}]
  vectors: {OA: h*z0, AB: lambda*x1}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: prismatic, at: A, axis: z0}
    - {between: [2, 3], type: prismatic, axis: x1}
  actions:
    - {name: part, body: 3, at: B, force: -P*z0}
    - {name: chuck, body: 3, at: B, force: -Q*x0}
    - {body: 1, from: 0, moment: C1*z0}
    - {body: 2, from: 1, at: A, force: F2*z0}
    - {body: 3, from: 2, at: B, force: F3*x1}
  unknowns: [C1, F2, F3]
figure: [diagram, graph actions]
given: [bases, vectors, actions]
questions:
  - {isolate: F2}
  - {isolate: C1}
  - {ask: F3}
  - {ask: C1}
  - {text: Find the moment at $O$ that the column's bearing transmits from 0 to 1., ask: "M(O,0->1)"}
