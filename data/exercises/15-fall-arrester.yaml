name: Fall arrester
level: exam
statement: |
  A rail 2 slides without friction in a housing 0, and is pulled down with the force $P$. A light cam 1, pinned to the housing at $O$,
  touches it at $I$, with the coefficient of friction $f$. The device must hold however large $P$ is.
mechanism:
  plane: z
  constants: {a: 50 mm, h: 12 mm, c: 45 mm, P: 3 kN, f: 0.3}
  bodies: {0: {name: housing, points: [O]}, 1: {name: cam, points: [O, I]}, 2: {name: rail, points: [B]}}
  vectors: {OI: a*x0 + h*y0, BI: c*y0, KI: c/2*y0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: sphere-plane, at: I, normal: x0, friction: f}
    - {between: [0, 2], type: prismatic, at: K, axis: y0}
  actions: [{name: fall, body: 2, at: B, force: -P*y0}]
figure: loads
questions:
  - text: Suppose that it holds. Find the force of the cam on the rail.
    ask: F(1->2)
    hints: [The cam is subject to two forces.]
  - {text: Find the least coefficient of friction for which it holds., ask: limit(f)}
  - {text: 'Does it hold, with the given values? Answer yes or no.', ask: holds}
  - text: A designer lowers $h$ to be safer. What is the price?
    choices: [None, The pin at $O$ takes a much greater force, It holds only small loads]
    answer: b
    solution: The normal force is $Pa/h$, which grows without bound as $h$ goes to zero.
