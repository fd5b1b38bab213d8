name: A tail lift
level: easy
statement: |
  The platform 2 of a lorry's tail lift hangs on two equal, parallel arms 1 and 3, so it stays parallel to the ground. A crate stands on it at $G$.
mechanism:
  plane: z
  constants: {L: 800 mm, h: 300 mm, d: 700 mm}
  variables: {theta: -25 deg}
  inputs: [theta]
  bodies:
    0: {name: lorry, points: [O, C]}
    1: {name: upper arm, points: [O, A]}
    2: {name: platform, points: [A, B, G]}
    3: {name: lower arm, points: [C, B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0}
    - {basis: 3, from: 1}
  vectors: {OA: L*x1, OC: -h*y0, AB: -h*y0, AG: d*x0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [0, 3], type: revolute, at: C, axis: z0}
    - {between: [3, 2], type: revolute, at: B, axis: z0}
questions:
  - text: What is the motion of the platform?
    choices: ['A rotation about $O$', A straight translation, A circular translation]
    answer: c
    solution: It keeps its orientation, so it translates. Its point $A$ goes round a circle, and so does every other.
  - ask: V(G,2/0)
  - ask: Gamma(G,2/0)
