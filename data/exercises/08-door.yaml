name: A door on two hinges
level: easy
statement: |
  A door 1 hangs on two hinges, at $A$ and $B$. Each hinge has a long pin and bears on a shoulder, so each is modelled as a pivot.
mechanism:
  name: Door on two hinges
  constants: {h: 1.5 m, w: 0.8 m}
  bodies:
    0: {name: frame, points: [A, B]}
    1: {name: door, points: [A, B, P]}
  vectors: {AB: h*z0, AP: w*y0 + h/2*z0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [0, 1], type: revolute, at: B, axis: z0}
given: [vectors, joints]
questions:
  - text: What is the rank of the kinematic closure?
    ask: rank
    hints: [Write the six equations. How many are not 0 = 0?]
  - text: What is the mobility?
    ask: mobility
  - text: What is the degree of hyperstatism?
    ask: hyperstatism
  - text: Real hinges have short pins, and only the lower one bears the weight. Which pair of joints is that, with $h = 0$?
    choices: [two cylindrical joints, two spherical joints, a spherical and a sphere-cylinder joint, a revolute and a spherical joint]
    answer: c
    solution: With one loop and one mobility, $h = 1 + 6 - I_c$ vanishes for $I_c = 7$. Only 3 + 4 makes 7.
