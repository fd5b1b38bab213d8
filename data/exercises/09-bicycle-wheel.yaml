name: A bicycle wheel
level: easy
statement: |
  A bicycle 1 rides at 5 m/s on a flat road 0. Its wheel 2, of centre $A$, rolls without slipping at $I$. The valve is at $P$, on the rim
  and level with the hub, and $T$ is the top of the wheel.
mechanism:
  name: Bicycle wheel
  plane: z
  constants: {R: 350 mm}
  variables: {lambda: 600 mm, theta: 0 deg}
  inputs: [lambda]
  bodies:
    0: {name: road, points: [O]}
    1: {name: frame, points: [A]}
    2: {name: wheel, points: [A, P, T]}
  bases:
    - {basis: 1, from: 0}
    - {basis: 2, from: 0, about: z, by: theta}
  vectors: {OI: lambda*x0, IA: R*y0, AP: R*x2, AT: R*y2}
  relations: [R*theta = 0.6 - lambda]
  joints:
    - {between: [0, 1], type: prismatic, axis: x0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [0, 2], type: sphere-plane, at: I, normal: y0, rolling: true}
at: {lambda': 5 m/s}
given: [constants]
questions:
  - text: Where is the instant centre of the wheel relative to the road?
    choices: ['at $A$', 'at $I$', 'at $T$', at infinity]
    answer: b
    solution: Rolling without slipping says that the point of the wheel at $I$ has no velocity relative to the road.
  - text: With the velocity triangle, find the speed of $T$ relative to the road.
    construct: V(T,2/0) by triangle
    tolerance: 5 %
  - text: Find the speed of the valve $P$ relative to the road.
    construct: V(P,2/0) by triangle
    tolerance: 5 %
