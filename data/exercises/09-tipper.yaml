name: A tipper truck
level: medium
statement: |
  The body 1 of a truck tips about $A$. The rod 3 of its ram comes out of the barrel 2 at 10 cm/s. Draw the mechanism at $\theta = 25°$,
  where the ram is 1.285 m long, with 1 cm for 25 cm, and take 1 cm for 2 cm/s.
mechanism:
  name: Tipper
  plane: z
  constants: {a: 1 m, b: 2 m, c: 3.5 m, e: 0.15 m}
  variables: {lambda: 1.285 m, theta: 25 deg, phi: 50 deg}
  inputs: [lambda]
  outputs: [theta]
  bodies:
    0: {name: chassis, points: [A, C]}
    1: {name: body, points: [A, B, D]}
    2: {name: barrel, points: [C]}
    3: {name: rod, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: phi}
    - {basis: 3, from: 2}
  vectors: {AC: a*x0 - e*y0, AB: b*x1, AD: c*x1, CB: lambda*x2}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [0, 2], type: revolute, at: C, axis: z0}
    - {between: [2, 3], type: prismatic, axis: x2}
    - {between: [3, 1], type: revolute, at: B, axis: z0}
at: {lambda': 0.1 m/s}
questions:
  - text: Which velocity is the 10 cm/s of the statement?
    choices: ['$\vec V(B, 3/0)$', '$\vec V(B, 3/2)$', '$\vec V(B, 1/0)$', '$\vec V(B, 2/0)$']
    answer: b
    solution: The oil moves the rod relative to the barrel. The barrel itself swings about $C$ meanwhile.
  - text: Compose the velocities at $B$, and find the speed of $B$ relative to the chassis.
    construct: V(B,1/0)
    tolerance: 5 %
  - text: Find the speed of the front end $D$.
    construct: V(D,1/0)
    tolerance: 5 %
