name: A radial piston pump
level: medium
statement: |
  The barrel 1 of a hydraulic pump turns about $O$. A piston 2 slides in it along $\vec x_1$, and its head $B$ follows a fixed ring
  of radius $R$, whose centre $A$ is off the barrel's axis by $e$. The shoe that rides on the ring is drawn as the link 3.
mechanism:
  name: Radial piston pump
  plane: z
  constants: {e: 12 mm, R: 50 mm}
  variables: {theta: 55 deg, phi: 66 deg, lambda: 56 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: housing, points: [O, A]}
    1: {name: barrel, points: [O]}
    2: {name: piston, points: [B]}
    3: {name: shoe, points: [A, B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 1}
    - {basis: 3, from: 0, about: z, by: phi}
  vectors: {OA: e*x0, AB: R*x3, OB: lambda*x1}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: prismatic, axis: x1}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: revolute, at: A, axis: z0}
questions:
  - text: Project the closure on $\vec y_1$, an axis that keeps $\lambda$ out of the equation.
    projection: y1
    solution: The vector $\lambda\,\vec x_1$ has no component on $\vec y_1$, so $\lambda$ stays out of this equation.
  - text: Find the position $\lambda$ of the piston as a function of $\theta$.
    ask: lambda
    hints: ['You will meet a quadratic in $\lambda$. Its two roots have opposite signs, and $\lambda$ is a length.']
  - text: What is the stroke of the piston?
    answer: 2*e
    solution: The law is largest at $\theta = 0$, where $\lambda = R + e$, and least at $\theta = 180°$, where $\lambda = R - e$. So moving the ring sets the pump's flow.
  - text: The barrel turns at 1500 rpm. Compute the velocity $\dot\lambda$ of the piston in its bore when $\theta = 90°$.
    ask: lambda'
    at: {theta: 90 deg, theta': 1500 rpm}
