name: A tipper lorry
level: medium
statement: |
  The body 1 of a tipper is hinged to the chassis at $O$. A ram 2–3 is pinned to the chassis at $A$, below the hinge's level,
  and to the body at $B$. The designer knows the angles that the body must reach, and wants the ram's length $\lambda$.
mechanism:
  name: Tipper lorry
  plane: z
  constants: {a: 2.4 m, b: 0.5 m, c: 1.6 m}
  variables: {theta: 30 deg, beta: 128 deg, lambda: 1.65 m}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: chassis, points: [O, A]}
    1: {name: body, points: [O, B]}
    2: {name: cylinder, points: [A]}
    3: {name: rod, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: beta}
    - {basis: 3, from: 2}
  vectors: {OA: a*x0 - b*y0, OB: c*x1, AB: lambda*x2}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [0, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: prismatic, axis: x2}
    - {between: [3, 1], type: revolute, at: B, axis: z0}
questions:
  - text: Find $\lambda$ as a function of $\theta$.
    ask: lambda
  - text: How long is the ram when the body is tipped to 50°?
    ask: lambda
    at: {theta: 50 deg}
  - text: Find the speed $\dot\lambda$ of the ram as a function of $\theta$ and $\dot\theta$. Your answer may contain $\lambda$.
    ask: lambda'
    hints: ['Differentiate the equation in $\lambda^2$, rather than its square root.']
  - text: With the body down, at $\theta = 0$, the ram is 0.94 m long. Can a ram with a single stage tip it to 50°?
    choices: ['Yes: the stroke is shorter than the closed ram', 'No: the ram must be telescopic']
    answer: b
    solution: It must grow from 0.94 m to 2.20 m. A stroke of 1.26 m does not fit in a cylinder shorter than 0.94 m.
