name: A three-speed hub
level: medium
statement: |
  In a bicycle’s three-speed hub, the sun is cut on the fixed axle 0. The planets 2 turn on the carrier 1 and mesh with the ring 3.
  In low gear the chain drives the ring, and the carrier drives the wheel. In high gear it is the other way round.
mechanism:
  name: Three-speed hub
  constants: {Z0: 20, Z2: 20, Z3: 60, C: 24 N.m}
  bodies: {0: axle and sun, 1: carrier, 2: planet, 3: ring}
  joints:
    - {between: [0, 1], type: revolute, axis: z0}
    - {between: [0, 3], type: revolute, axis: z0}
    - {between: [1, 2], type: revolute, axis: z0}
    - {between: [0, 2], type: gear, teeth: [Z0, Z2]}
    - {between: [2, 3], type: gear, teeth: [Z2, Z3], internal: true}
figure: train
questions:
  - text: Sit on the carrier. Find $\omega_{3/1}/\omega_{0/1}$.
    ask: ratio(3/1,0/1)
  - text: Deduce the ratio in low gear, $\omega_{1/0}/\omega_{3/0}$.
    ask: ratio(1/0,3/0)
  - text: Compute the ratio in high gear, $\omega_{3/0}/\omega_{1/0}$.
    ask: ratio(3/0,1/0)
    form: number
  - text: In low gear the chain puts the torque $C$ on the ring. Compute the size of the torque that the frame must put on the axle to hold it.
    let: {k: "ratio(1/0,3/0)"}
    answer: C/k - C
    form: number
    unit: N.m
    hints: ['Power gives the torque on the carrier. Then the three torques on the hub add up to zero.']
  - text: Which of these numbers of planets can be evenly spaced?
    choices: [Three, Four]
    answer: b
    solution: $(Z_0 + Z_3)/n = 80/n$ must be a whole number. Four planets also have room, since $40\sin 45° > 22$.
