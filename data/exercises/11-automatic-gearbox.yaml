name: First gear of an automatic gearbox
level: exam
statement: |
  A Simpson gearbox has two epicyclic trains that share their sun 2. The engine drives the ring 1 of the first train, whose planets 3
  turn on the output shaft 4. That shaft also holds the ring of the second train. In first gear a brake holds the second carrier, so its
  planets 5 turn on the frame 0.
mechanism:
  name: Simpson gearbox in first gear
  constants: {Z1: 74, Z2: 34, Z3: 20, Z4: 70, Z5: 18, C: 200 N.m}
  bodies: {0: frame, 1: input ring, 2: sun, 3: first planet, 4: output shaft, 5: second planet}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [0, 2], type: revolute, at: O, axis: z0}
    - {between: [0, 4], type: revolute, at: O, axis: z0}
    - {between: [4, 3], type: revolute, axis: z0}
    - {between: [0, 5], type: revolute, axis: z0}
    - {between: [1, 3], type: gear, teeth: [Z1, Z3], internal: true}
    - {between: [3, 2], type: gear, teeth: [Z3, Z2]}
    - {between: [2, 5], type: gear, teeth: [Z2, Z5]}
    - {between: [5, 4], type: gear, teeth: [Z5, Z4], internal: true}
figure: train
questions:
  - text: For the first train, find $\omega_{2/4}/\omega_{1/4}$.
    ask: ratio(2/4,1/4)
  - text: For the second, find $\omega_{2/0}/\omega_{4/0}$.
    ask: ratio(2/0,4/0)
  - text: Deduce the ratio of the first gear, $\omega_{4/0}/\omega_{1/0}$.
    ask: ratio(4/0,1/0)
  - text: In second gear the second carrier is let go, and the sun is held. Find the new ratio.
    answer: Z1/(Z1 + Z2)
    solution: Only the first train works. Put $\omega_{2/0} = 0$ in its relation, $Z_1\,\omega_{1/0} + Z_2\,\omega_{2/0} = (Z_1 + Z_2)\,\omega_{4/0}$.
  - text: In first gear the engine gives the torque $C$. Compute the size of the torque that the brake holds.
    let: {k: "ratio(4/0,1/0)"}
    answer: C/k - C
    form: number
    unit: N.m
    hints: ['Isolate everything that turns. It has three torques on it, from the engine, the road and the brake.']
