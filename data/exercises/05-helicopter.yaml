name: The rotor of a helicopter
level: medium
statement: |
  A helicopter 1 flies straight along $\vec x_0$. Its rotor head 2 turns by $\theta$, and each blade 3 can flap by $\beta$ about a hinge $(B, \vec y_2)$. The tip of a blade is $P$.
mechanism:
  constants: {e: 1 m, L: 4 m}
  variables: {lambda: 3 m, theta: 70 deg, beta: -15 deg}
  inputs: [lambda, theta, beta]
  bodies: {0: {name: air, points: [O]}, 1: {name: fuselage, points: [A]}, 2: {name: rotor head, points: [A, B]}, 3: {name: blade, points: [B, P]}}
  bases:
    - {basis: 1, from: 0}
    - {basis: 2, from: 1, about: z, by: theta}
    - {basis: 3, from: 2, about: y, by: beta}
  vectors: {OA: lambda*x0, AB: e*x2, BP: L*x3}
  joints:
    - {between: [0, 1], type: prismatic, at: O, axis: x0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: y2}
questions:
  - ask: V(P,2/1)
  - {text: 'Find $\vec V(P, 3/0)$ by composition.', ask: 'V(P,3/0) by composition'}
  - text: 'The helicopter flies at 250 km/h, and its rotor turns at 400 rpm, with $\beta$ held at 0. There is no wind. How fast does the tip meet the air when $\theta = -90°$?'
    ask: '|V(P,3/0)|'
    at: {theta: -90 deg, beta: 0 deg, lambda': 250 km/h, theta': 400 rpm}
