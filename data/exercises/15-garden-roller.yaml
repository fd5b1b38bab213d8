name: Garden roller
level: easy
statement: |
  A roller 1 of radius $R$ and weight $P$ is pulled at its axle $C$ with the force $F\,\vec x_0$. At its contact $I$ with the lawn,
  the coefficient of friction is $f$ and the coefficient of rolling resistance is $\delta$.
mechanism:
  plane: z
  constants: {R: 250 mm, delta: 20 mm, P: 900 N, f: 0.5}
  bodies: {0: {name: lawn, points: [I]}, 1: {name: roller, points: [C], outline: {r: 0..R, theta: 0..2*pi}}}
  vectors: {IC: R*y0}
  joints: [{between: [0, 1], type: sphere-plane, at: I, normal: y0, friction: f, rolling-resistance: delta}]
  actions: [{name: weight, body: 1, at: C, force: -P*y0}, {name: handle, body: 1, at: C, force: F*x0}]
  unknowns: [F]
figure: loads
questions:
  - {text: Find the force at which it starts to roll., ask: max(F)}
  - {text: 'On wet clay $f$ falls to 0.05. At which force does it now start to move?', ask: max(F), at: {f: 0.05}}
  - text: How does it move then?
    choices: [It rolls, It slides without turning]
    answer: b
    solution: Rolling needs a friction of $P\delta/R$, and the ground can only give $fP$, which is now less.
