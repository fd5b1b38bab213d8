name: An oscillating steam engine
level: medium
statement: |
  A toy steam engine has no connecting rod. The piston 2 is pinned straight to the crank 1 at $B$, and the cylinder 3 rocks about $C$.
mechanism:
  name: Oscillating engine
  plane: z
  constants: {R: 15 mm, d: 50 mm}
  variables: {theta: 60 deg, phi: 11 deg, lambda: 60 mm}
  inputs: [theta]
  outputs: [phi]
  bodies:
    0: {name: frame, points: [A, C]}
    1: {name: crank, points: [A, B]}
    2: {name: piston, points: [B]}
    3: {name: cylinder, points: [C]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 3, from: 0, about: z, by: phi}
    - {basis: 2, from: 3}
  vectors: {CA: d*x0, AB: R*x1, CB: lambda*x3}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: revolute, at: B, axis: z0}
    - {between: [3, 2], type: prismatic, axis: x3}
    - {between: [0, 3], type: revolute, at: C, axis: z0}
questions:
  - text: The rotation of the piston on the crank pin is of no interest. At which point should the twists be added?
    choices: ['$A$', '$B$', '$C$']
    answer: b
    solution: A pivot gives no velocity at its own centre, so its unknown stays out of the equation of the velocities at $B$.
  - text: Find the velocity $\dot\lambda$ of the piston in its cylinder.
    ask: kinematic-closure(lambda')
    hints: ['Project on $\vec x_3$.']
  - text: Find the angular velocity $\dot\varphi$ of the cylinder.
    ask: kinematic-closure(phi')
  - text: Compute it at $\theta = 180°$, when the crank turns at 600 rpm.
    ask: phi'
    at: {theta: 180 deg, theta': 600 rpm}
