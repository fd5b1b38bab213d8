name: Oscillating cylinder
level: medium
statement: |
  This pump has no connecting rod. The piston 2 is pinned straight to the crank 1 at A, and the cylinder 3 rocks about B to follow it.
mechanism:
  plane: z
  constants: {r: 30 mm, e: 110 mm}
  variables: {theta: 60 deg, psi: 12 deg, mu: 128 mm}
  inputs: [theta]
  outputs: [mu]
  bodies:
    0: {name: frame, points: [O, B]}
    1: {name: crank, points: [O, A]}
    2: {name: piston, points: [A]}
    3: {name: cylinder, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 3, from: 0, about: z, by: psi}
    - {basis: 2, from: 3}
  vectors: {BO: e*x0, OA: r*x1, BA: mu*x3}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [3, 2], type: prismatic, axis: x3}
    - {between: [0, 3], type: revolute, at: B, axis: z0}
questions:
  - {text: Name the dyad., ask: structure}
  - text: Find the velocity analogue $\mathrm{d}\mu/\mathrm{d}\theta$. You may use any variable.
    let: {v: "mu'"}
    answer: v/theta'
    hints: ["Write $\\mu^2$ by the law of cosines, and differentiate it."]
  - text: Find the velocity analogue $\mathrm{d}\psi/\mathrm{d}\theta$.
    let: {w: "psi'"}
    answer: w/theta'
    hints: ["Differentiate the loop, and project it on $\\vec y_3$: the sliding then drops out."]
  - text: The crank turns at 600 rpm. Find the cylinder's rate $\dot\psi$ when $\theta = 180°$.
    ask: "psi'"
    at: {theta: 180 deg, theta': 600 rpm}
