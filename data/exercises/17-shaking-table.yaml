name: Shaking table
level: easy
statement: |
  A Scotch yoke shakes a table 3 of mass $m$, to test what is bolted to it. The crank 1 turns at the steady rate $\dot\theta$, under the
  moment $C_m$. Only the table has a mass, and there is no friction.
mechanism:
  plane: z
  constants: {r: 25 mm, m: 30 kg}
  variables: {theta: 40 deg, s: 19 mm, mu: 16 mm}
  inputs: [theta]
  outputs: [s]
  bodies:
    0: {name: frame, points: [O]}
    1: {name: crank, points: [O, A]}
    2: {name: block, points: [A]}
    3: {name: table, points: [B], mass: m, centre: B}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 3, from: 0}
    - {basis: 2, from: 3}
  vectors: {OA: r*x1, OB: s*x0, BA: mu*y0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [3, 2], type: prismatic, axis: y0}
    - {between: [0, 3], type: prismatic, axis: x0}
  actions:
    - {body: 1, moment: Cm*z0}
  unknowns: [Cm]
at: {theta': 600 rpm}
questions:
  - text: Find d'Alembert's force on the table, as a vector.
    let: {a: "Gamma(B,3/0)"}
    answer: -m*a
    assume: {theta'': 0}
  - text: Find the balancing moment $C_m$.
    ask: Cm
    assume: {theta'': 0}
    hints: ["The powers of $C_m$ and of the force of inertia add up to zero."]
  - text: Find the reduced inertia of the table on the crank.
    let: {v: "s'"}
    answer: m*(v/theta')^2
    hints: ["Write the table's kinetic energy as $\\tfrac12 J\\dot\\theta^2$."]
