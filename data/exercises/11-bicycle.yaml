name: A bicycle’s chain
level: easy
statement: |
  A cyclist turns the chainring 1, and a chain drives the sprocket of the rear wheel 2. Both turn in the frame 0.
  The wheel has the radius $R$ and rolls on the road without slipping.
mechanism:
  name: Chain of a bicycle
  constants: {Z1: 50, Z2: 17, R: 335 mm, N: 90 rpm, C: 30 N.m}
  bodies: {0: frame, 1: chainring, 2: rear wheel}
  joints:
    - {between: [0, 1], type: revolute, axis: z0}
    - {between: [0, 2], type: revolute, axis: z0}
    - {between: [1, 2], type: chain, teeth: [Z1, Z2]}
figure: train
questions:
  - text: Find $\omega_{2/0}/\omega_{1/0}$.
    ask: ratio(2/0,1/0)
    hints: ['As many links pass over one wheel as over the other.']
  - text: The cyclist pedals at the speed $N$. Compute the speed of the bicycle, as a positive number.
    let: {k: "ratio(2/0,1/0)"}
    answer: k*N*R
    form: number
    unit: km/h
    hints: ['The point of the tyre that touches the road is at rest, so the hub moves at $R\,\omega_{2/0}$.']
  - text: The mean torque on the chainring is $C$. Compute the force that pushes the bicycle along, with no losses.
    let: {k: "ratio(2/0,1/0)"}
    answer: C/(k*R)
    form: number
    unit: N
    hints: ['The power at the pedals is the power at the road.']
