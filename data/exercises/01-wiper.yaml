name: A windscreen wiper
level: easy
statement: |
  The arm 1 of a wiper has length $L$, and sweeps from $\theta = 15°$ to $\theta = 150°$. Its tip $A$ is $L\cos\theta$ to the right of the pivot, and $L\sin\theta$ above it.
  Use no calculator for the first three questions.
mechanism:
  plane: z
  constants: {L: 600 mm}
  variables: {theta: 50 deg}
  inputs: [theta]
  bodies: {0: {name: car, points: [O]}, 1: {name: arm, points: [O, A]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}]
  vectors: {OA: L*x1}
  joints: [{between: [0, 1], type: revolute, at: O, axis: z0}]
given: [constants]
questions:
  - {text: 'Give the exact value of $\cos 150°$.', exact-value: cos(150°), form: exact}
  - {text: 'Give the exact value of $\tan(2\pi/3)$.', exact-value: tan(2*pi/3), form: exact}
  - text: 'Give the exact value of $\sin 15°$.'
    exact-value: sin(15°)
    form: exact
    hints: ['15° is 60° less 45°.']
  - text: How long is the arc that the tip sweeps?
    answer: L*3*pi/4
    form: number
    unit: mm
    solution: The arm turns by 135°, which is $3\pi/4$ rad. An arc is the radius times the angle in radians.
