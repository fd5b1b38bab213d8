name: A pumpjack
level: medium
statement: |
  The crank 1 of an oil pump turns at 10 rpm, and rocks the beam 3 through the rod 2. The pump hangs from the end $E$ of the beam.
  Draw the mechanism at $\theta = 30°$, with 1 cm for 50 cm, and take 1 cm for 0.2 m/s.
mechanism:
  name: Pumpjack
  plane: z
  constants: {R: 0.8 m, L: 2.6 m, b: 2 m, c: 2.8 m, a: 1.8 m, h: 2.6 m}
  variables: {theta: 30 deg, phi: 110 deg, psi: 7 deg}
  inputs: [theta]
  outputs: [psi]
  bodies:
    0: {name: frame, points: [A, D]}
    1: {name: crank, points: [A, B]}
    2: {name: rod, points: [B, C]}
    3: {name: beam, points: [D, C, E]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: phi}
    - {basis: 3, from: 0, about: z, by: psi}
  vectors: {AB: R*x1, BC: L*x2, AD: -a*x0 + h*y0, DC: b*x3, DE: -c*x3}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: revolute, at: B, axis: z0}
    - {between: [2, 3], type: revolute, at: C, axis: z0}
    - {between: [0, 3], type: revolute, at: D, axis: z0}
at: {theta': 10 rpm}
questions:
  - text: Compute the speed of the crank pin $B$.
    construct: V(B,1/0)
  - text: By equiprojectivity, find the speed of $C$.
    construct: V(C,3/0)
    tolerance: 5 %
  - text: Equiprojectivity from $C$ cannot give the velocity of $E$. Why not?
    choices: ['$C$ and $E$ are not in the same body', 'both velocities are square to $(CE)$, so both projections are zero', 'the beam does not translate']
    answer: b
    solution: The centre $D$ is on the line $(CE)$. The projections are equal, as always, but 0 = 0 gives no length.
  - text: Find the speed of $E$ with the velocity triangle.
    construct: V(E,3/0)
    tolerance: 5 %
