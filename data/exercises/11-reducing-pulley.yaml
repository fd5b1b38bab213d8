name: A reducer inside a pulley
level: exam
statement: |
  A conveyor is driven through a pulley that hides its own reducer. The motor 1 turns the pulley 2 by a belt. The pulley carries the
  stepped planet 3, which meshes on one side with a sun fixed to the frame 0, and on the other with the sun of the output shaft 4.
  Each of the two meshes has an efficiency of 0.98, and the belt is taken as perfect.
mechanism:
  name: Pulley with an epicyclic reducer
  constants: {D1: 80 mm, D2: 200 mm, Z0: 31, Z3a: 24, Z3b: 23, Z4: 32, N: 1450 rpm, P: 750 W}
  bodies: {0: frame, 1: motor, 2: pulley, 3: planet, 4: output shaft}
  joints:
    - {between: [0, 4], type: revolute, axis: z0}
    - {between: [0, 2], type: revolute, axis: z0}
    - {between: [0, 1], type: revolute, axis: z0}
    - {between: [2, 3], type: revolute, axis: z0}
    - {between: [0, 3], type: gear, teeth: [Z0, Z3a], efficiency: 0.98}
    - {between: [3, 4], type: gear, teeth: [Z3b, Z4], efficiency: 0.98}
    - {between: [1, 2], type: belt, diameters: [D1, D2]}
figure: train
questions:
  - text: Which body is the carrier of the two meshes? Give its number.
    set: [2]
    solution: The axes of the planet and of both suns are fixed in the pulley 2.
  - text: Find $\omega_{4/2}/\omega_{0/2}$.
    ask: ratio(4/2,0/2)
  - text: Find the whole ratio, $\omega_{4/0}/\omega_{1/0}$.
    ask: ratio(4/0,1/0)
  - text: The motor turns at the speed $N$. Compute the speed of the output shaft.
    let: {k: "ratio(4/0,1/0)"}
    answer: k*N
    form: number
    unit: rpm
  - text: Compute the efficiency from the motor to the output shaft.
    ask: efficiency(4/0,1/0)
    form: number
    hints: ['Seen from the pulley, the power goes from the output sun to the fixed sun, and it is far more than the power of the motor.']
  - text: The motor gives the power $P$. Compute the size of the torque on the output shaft.
    let: {k: "ratio(4/0,1/0)", e: "efficiency(4/0,1/0)"}
    answer: e*P/(k*N)
    form: number
    unit: N.m
