name: A ladder that slips
level: medium
statement: |
  The foot $A$ of a ladder slides on the floor, at a distance $d$ from the wall. Its top $B$ slides down the wall, at the height $h$.
  Type `sqrt(…)` for a square root and `^2` for a square.
mechanism:
  name: Sliding ladder
  plane: z
  constants: {L: 5 m}
  variables: {d: 2 m, h: 4.6 m, phi: 114 deg}
  inputs: [d]
  outputs: [h]
  bodies:
    0: {name: floor and wall, points: [O]}
    1: {name: foot, points: [A]}
    2: {name: ladder, points: [A, B]}
    3: {name: top, points: [B]}
  bases:
    - {basis: 1, from: 0}
    - {basis: 2, from: 0, about: z, by: phi}
    - {basis: 3, from: 0}
  vectors: {OA: d*x0, AB: L*x2, OB: h*y0}
  joints:
    - {between: [0, 1], type: prismatic, axis: x0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: prismatic, axis: y0}
questions:
  - text: Find $h$ as a function of $d$ and $L$.
    ask: h
    hints: ['The triangle $OAB$ has a right angle at $O$.']
  - text: How high is the top when the foot is 3 m from the wall?
    ask: h
    at: {d: 3 m}
