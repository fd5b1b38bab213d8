name: Bicycle pedal
level: easy
statement: |
  The crank 1 of a bicycle turns about $(O, \vec z_0)$. The rider presses straight down on the pedal $A$ with a force $F$.
mechanism:
  plane: z
  constants: {R: 170 mm, F: 600 N}
  variables: {theta: 35 deg}
  inputs: [theta]
  bodies: {0: {name: frame, points: [O]}, 1: {name: crank, points: [O, A]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}]
  vectors: {OA: R*x1}
  joints: [{between: [0, 1], type: revolute, at: O, axis: z0}]
  actions: [{name: foot, body: 1, at: A, force: -F*y0}]
figure: loads
questions:
  - text: Find the moment of this force at $O$, as a vector.
    ask: M(O,foot)
    hints: ['The moment at $O$ is $\overrightarrow{OA} \wedge \vec F$.']
  - text: How large is that moment when $\theta = 60°$?
    let: {m: "M(O,foot)"}
    answer: abs(m)
    at: {theta: 60 deg}
    unit: N.m
  - text: Where is the rider's push of no use at all?
    choices: [With the crank horizontal, With the crank vertical, With the crank at 45°]
    answer: b
    solution: With the crank vertical the line of the force goes through $O$, so its lever is zero.
