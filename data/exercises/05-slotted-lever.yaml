name: A pin in a slotted lever
level: medium
statement: |
  The pin $B$ of the crank 1 slides in the straight slot of the lever 2. Answers may contain $\alpha$, $\beta$ and $\lambda$.
mechanism:
  plane: z
  constants: {R: 100 mm, d: 250 mm}
  variables: {alpha: 20 deg, beta: 72 deg, lambda: 300 mm}
  inputs: [alpha]
  bodies: {0: {name: frame, points: [O, A]}, 1: {name: crank, points: [A, B]}, 2: {name: lever, points: [O]}}
  bases:
    - {basis: 1, from: 0, about: z, by: alpha}
    - {basis: 2, from: 0, about: z, by: beta}
  vectors: {OA: d*y0, AB: R*x1, OB: lambda*x2}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [0, 2], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: sphere-plane, at: B, normal: y2}
questions:
  - {text: 'Find $\vec V(B, 2/0)$ in terms of $\dot\beta$.', ask: 'V(B,2/0) from O'}
  - text: 'The sliding velocity $\vec V(B, 1/2)$ lies along the slot. Compose it through the ground 0, and find its component along $\vec x_2$ in terms of $\dot\alpha$.'
    ask: V(B,1/0) . x2
    without: [lambda', beta']
    solution: By composition, $\vec V(B, 1/2) = \vec V(B, 1/0) - \vec V(B, 2/0)$, and the second term is perpendicular to the slot.
  - text: 'Its component along $\vec y_2$ is zero. Deduce $\dot\beta$ from $\dot\alpha$.'
    answer: V(B,1/0) . y2 / lambda
    without: [lambda', beta']
    solution: Along $\vec y_2$, the two velocities at $B$ are equal, and that of the lever is $\lambda\dot\beta$.
