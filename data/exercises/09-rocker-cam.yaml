name: A cam and its rocker
level: medium
statement: |
  A round cam 1, of centre $B$ and radius $R$, turns about $A$ at 100 rad/s. It lifts the flat face of a rocker 2, hinged at $C$, and slips
  on it at $K$. Draw the mechanism full size at $\theta = 50°$, and take 1 cm for 0.5 m/s.
mechanism:
  name: Cam and rocker
  plane: z
  constants: {e: 18 mm, R: 30 mm, d: 80 mm}
  variables: {theta: 50 deg, phi: 27 deg, lambda: 88 mm}
  inputs: [theta]
  outputs: [phi]
  bodies:
    0: {name: frame, points: [A, C]}
    1: {name: cam, points: [A, B]}
    2: {name: rocker, points: [C]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: phi}
  vectors: {CA: d*x0, AB: e*x1, BK: R*y2, CK: lambda*x2}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: sphere-plane, at: K, normal: y2}
    - {between: [0, 2], type: revolute, at: C, axis: z0}
at: {theta': 100 rad/s}
questions:
  - text: Construct the instant centre $I_{21}$. How far is it from $A$?
    let: {i: I(2/1)}
    answer: abs(i)
    form: number
    unit: mm
    tolerance: 5 %
    hints: [One line comes from the three-centre theorem, and the other from the contact.]
  - text: Compose the velocities at $K$, and find the speed of the rocker there.
    construct: V(K,2/0)
    tolerance: 5 %
  - text: Find the speed at which the rocker slips on the cam.
    construct: V(K,2/1)
    tolerance: 5 %
