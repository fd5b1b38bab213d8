name: Shoe brake
level: medium
statement: |
  The drum 1, of radius $R$, is driven about $(O, \vec z_0)$ by the torque $C$.
  The lever 2, pinned at $A$, is pushed down at $B$ with the force $F$. Its shoe rubs on the top of the drum at $I$, with the coefficient $f$.
mechanism:
  plane: z
  constants: {R: 150 mm, a: 250 mm, e: 90 mm, L: 600 mm, F: 200 N, f: 0.35}
  variables: {theta: 30 deg}
  inputs: [theta]
  bodies: {0: {name: frame, points: [O, A]}, 1: {name: drum, points: [O]}, 2: {name: lever, points: [A, B, I]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}, {basis: 2, from: 0}]
  vectors: {OI: R*y0, AI: a*x0 - e*y0, AB: L*x0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [0, 2], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: sphere-plane, at: I, normal: y0, friction: f}
  actions: [{name: hand, body: 2, at: B, force: -F*y0}, {name: motor, body: 1, moment: C*z0}]
  unknowns: [C]
figure: loads
questions:
  - text: The drum slips in the positive sense. Which way does its friction on the shoe point?
    choices: ['Along $+\vec x_0$', 'Along $-\vec x_0$']
    answer: b
    solution: The top of the drum moves along $-\vec x_0$, and drags the shoe with it.
  - text: Find the torque $C$ that makes the drum slip in the positive sense.
    ask: max(C)
    hints: [The lever's moment at $A$ gives the normal force. Friction has a lever there too.]
  - {text: 'Find the torque, with its sign, that makes it slip the other way.', ask: min(C)}
