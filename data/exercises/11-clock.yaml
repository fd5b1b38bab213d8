name: The hands of a clock
level: easy
statement: |
  The minute hand is on the pinion 1. It drives the lay shaft 2, which drives the wheel 3 and its hour hand.
  The wheel 3 is a tube that turns on the shaft of 1, so that both hands have the same centre.
mechanism:
  name: Motion work of a clock
  constants: {Z1: 12, Z2a: 36, Z2b: 10, Z3: 40}
  bodies: {0: plate, 1: minute hand, 2: lay shaft, 3: hour hand}
  joints:
    - {between: [0, 1], type: revolute, axis: z0}
    - {between: [0, 2], type: revolute, axis: z0}
    - {between: [1, 3], type: revolute, axis: z0}
    - {between: [1, 2], type: gear, teeth: [Z1, Z2a]}
    - {between: [2, 3], type: gear, teeth: [Z2b, Z3]}
figure: train
questions:
  - text: Find $\omega_{3/0}/\omega_{1/0}$.
    ask: ratio(3/0,1/0)
  - text: Compute it, and check that the clock can be trusted.
    ask: ratio(3/0,1/0)
    form: number
  - text: The first mesh has a module of 0.5 mm. Compute the module that the second must have.
    answer: 0.0005*(Z1 + Z2a)/(Z2b + Z3)
    form: number
    unit: mm
    solution: Both meshes join the same two axes, so they have the same centre distance, $m\,(Z_1 + Z_{2a})/2 = m'\,(Z_{2b} + Z_3)/2$.
  - text: The minute hand gains on the hour hand. Compute $\omega_{1/3}/\omega_{1/0}$.
    ask: ratio(1/3,1/0)
    form: number
