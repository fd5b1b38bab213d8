name: A toggle press
level: exam
statement: |
  In a riveting press, a jack 4–5 pushes the knee $A$ of two links 1 and 2. The upper link hangs from $O$, and the lower one drives the
  punch 3 down. The mechanism has two loops. Take $\theta$ as the parameter: it goes from 40° down to 0, where the links are in line.
mechanism:
  name: Toggle press
  plane: z
  constants: {a: 120 mm, b: 200 mm, c: 330 mm, d: 60 mm}
  variables: {theta: 30 deg, phi: -17 deg, h: 295 mm, psi: 9 deg, lambda: 275 mm}
  inputs: [theta]
  outputs: [h]
  bodies:
    0: {name: frame, points: [O, C]}
    1: {name: upper link, points: [O, A]}
    2: {name: lower link, points: [A, B]}
    3: {name: punch, points: [B]}
    4: {name: cylinder, points: [C]}
    5: {name: rod, points: [A]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: phi}
    - {basis: 3, from: 0}
    - {basis: 4, from: 0, about: z, by: psi}
    - {basis: 5, from: 4}
  vectors: {OA: -a*y1, AB: -b*y2, OB: -h*y0, OC: c*x0 - d*y0, AC: lambda*x4}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: prismatic, axis: y0}
    - {between: [0, 4], type: revolute, at: C, axis: z0}
    - {between: [4, 5], type: prismatic, axis: x4}
    - {between: [5, 1], type: revolute, at: A, axis: z0}
questions:
  - text: From the loop $OAB$, find the position $h$ of the punch as a function of $\theta$.
    ask: h
  - text: From the loop $OAC$, find the length $\lambda$ of the jack as a function of $\theta$.
    ask: lambda
  - text: When $\theta = 5°$, the upper link turns at $\dot\theta = -0.4$ rad/s. How fast does the punch go down?
    ask: h'
    at: {theta: 5 deg, theta': -0.4 rad/s}
  - text: With no friction, the press multiplies the jack's force by $\dot\lambda/\dot h$. Compute this ratio when $\theta = 5°$.
    let: {u: "lambda'", v: "h'"}
    answer: u/v
    at: {theta: 5 deg, theta': -0.4 rad/s}
  - text: What happens as $\theta$ nears 0?
    choices:
      - The punch slows to a stop while the jack still moves, so it can press very hard.
      - The jack can no longer move.
      - The punch is at its fastest, and strikes like a hammer.
    answer: a
    solution: At $\theta = 0$ the law $h(\theta)$ is at its maximum, so $\dot h = 0$ while $\dot\lambda$ is not. The same power at a vanishing speed is a very large force.
