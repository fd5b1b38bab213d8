name: An idler pulley and the L/D rule
level: medium
statement: |
  A pulley 1 turns on a fixed pin 0 of axis $(A, \vec x_0)$. Its bore has the diameter $D$ and the length $L$, with its middle at $A$.
  Its side is held against a wide flat shoulder of normal $\vec x_0$.
mechanism:
  name: Idler pulley
  constants: {D: 30 mm, L: 12 mm}
  bodies:
    0: {name: pin, points: [A, B]}
    1: {name: pulley, points: [A]}
  vectors: {AB: -L/2*x0}
  joints:
    - {between: [0, 1], type: sphere-cylinder, at: A, axis: x0}
    - {between: [0, 1], type: planar, at: B, normal: x0}
figure: none
given: [constants]
questions:
  - text: Compute the ratio $L/D$.
    answer: L/D
    form: number
    solution: Divide the length of the contact by its diameter, in one unit.
  - text: Which joint models the bore alone?
    choices: [cylindrical, revolute, sphere-cylinder, spherical]
    answer: c
    solution: The ratio is under 0.8. So short a bore centres the pulley, but the clearance lets it tilt.
  - text: Which contact keeps the pulley from tilting?
    choices: [the bore, the shoulder, neither]
    answer: b
    solution: A wide flat contact is a planar joint, which forbids the two rotations about the axes of its plane.
  - text: Which joint do the bore and the shoulder make together? Give its point and its direction.
    ask: equivalent(1/0)
