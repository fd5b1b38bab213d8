name: Scissor lift
level: exam
statement: |
  The bars 1 and 2, of length $2L$, are pinned together at their middle $E$. The bar 1 is pinned to the base at $A$, and the bar 2 to the table 3 at $C$.
  Their other ends, $D$ and $B$, slide without friction under the table and on the base. A jack pulls $B$ toward $A$ with the force $-F\,\vec x_0$.
  The load $P$ stands at $G$; the parts weigh nothing.
mechanism:
  plane: z
  constants: {L: 600 mm, d: 400 mm, P: 4 kN}
  variables: {theta: 32 deg}
  inputs: [theta]
  bodies: {0: {name: base, points: [A]}, 1: {points: [A, E, D]}, 2: {points: [B, E, C]}, 3: {name: table, points: [C, G]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}, {basis: 2, from: 0, about: z, by: -theta}, {basis: 3, from: 0}]
  vectors: {AE: L*x1, ED: L*x1, CE: L*x2, EB: L*x2, CG: d*x0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: revolute, at: E, axis: z0}
    - {between: [2, 3], type: revolute, at: C, axis: z0}
    - {between: [0, 2], type: sphere-plane, at: B, normal: y0}
    - {between: [1, 3], type: sphere-plane, at: D, normal: y0}
  actions: [{name: load, body: 3, at: G, force: -P*y0}, {name: jack, body: 2, at: B, force: -F*x0}]
  unknowns: [F]
figure: loads
questions:
  - {text: Isolate the table. Find the force of the bar 1 on it., ask: F(1->3)}
  - {text: Isolate all three moving bodies. Find the force of the base on the bar 2., ask: F(0->2)}
  - text: Find $F$.
    ask: F
    hints: ['With the two results above, one moment equation for the bar 2 is enough. Or use virtual power: the table is at the height $2L\sin\theta$.']
  - text: When does the jack work hardest?
    choices: [With the table low, With the table high, With the load at the edge of the table]
    answer: a
    solution: The force does not depend on $d$, and grows without bound as $\theta$ goes to zero. That is why a real lift never folds flat on its jack.
