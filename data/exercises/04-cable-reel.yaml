name: A cable reel
level: medium
statement: |
  A reel 1 of radius $R$ rolls without slipping on the floor. A cable is wound on its core, of radius $r$, and leaves it horizontally at $J$, **under** the axle.
  The cable moves with the point of the reel that is at $J$.
mechanism:
  plane: z
  constants: {R: 500 mm, r: 300 mm}
  variables: {theta: -140 deg, lambda: 1220 mm}
  inputs: [theta]
  bodies: {0: {name: floor, points: [O]}, 1: {name: reel, points: [C]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}]
  vectors: {OI: lambda*x0, IC: R*y0, CJ: -r*y0}
  relations: [lambda = -R*theta]
  joints: [{between: [0, 1], type: sphere-plane, at: I, normal: y0, rolling: true}]
questions:
  - {text: 'Find the velocity $\vec V(J, 1/0)$ of the cable, in terms of $\dot\theta$.', ask: 'V(J,1/0)', without: [lambda']}
  - text: You stand on the $+\vec x_0$ side, and pull the cable toward you. What does the reel do?
    choices: ['It rolls away from you', 'It comes toward you, more slowly than the cable', 'It comes toward you, faster than the cable']
    answer: c
    solution: Both $J$ and $C$ are above the central axis, which passes through $I$, and $C$ is farther from it. The reel goes $R/(R - r)$ times as fast as the cable, and winds it up.
  - {text: 'Find the acceleration $\vec\Gamma(J, 1/0)$ of the point of the reel that is at $J$.', ask: 'Gamma(J,1/0) from C'}
