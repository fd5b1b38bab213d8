name: A Geneva drive
level: exam
statement: |
  A Geneva drive (*croix de Malte*) turns a bottling table by steps. The pin $B$ of the crank 1 enters a slot of the cross 3, turns it,
  and leaves it. We study the phase in which the pin is in the slot, so $\alpha$ stays between $-45°$ and $45°$.
mechanism:
  name: Geneva drive
  plane: z
  constants: {R: 100 mm, L: 141.4 mm}
  variables: {alpha: 30 deg, beta: -42 deg, lambda: 74 mm}
  inputs: [alpha]
  outputs: [beta]
  bodies:
    0: {name: frame, points: [O, A]}
    1: {name: crank, points: [O, B]}
    2: {name: roller, points: [B]}
    3: {name: cross, points: [A]}
  bases:
    - {basis: 1, from: 0, about: z, by: alpha}
    - {basis: 3, from: 0, about: z, by: beta}
    - {basis: 2, from: 3}
  vectors: {OA: L*x0, OB: R*x1, BA: lambda*x3}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: B, axis: z0}
    - {between: [3, 2], type: prismatic, axis: x3}
    - {between: [0, 3], type: revolute, at: A, axis: z0}
questions:
  - text: One projection of the closure is free of $\lambda$. Write it.
    projection: y3
    hints: ['Project on an axis that is perpendicular to the slot.']
  - text: Find the angle $\beta$ of the cross as a function of $\alpha$.
    ask: beta
    assume: {alpha: [-45 deg, 45 deg]}
  - text: Find $\dot\beta$ as a function of $\alpha$ and $\dot\alpha$ alone.
    answer: R*alpha'*(R - L*cos(alpha))/(L^2 + R^2 - 2*L*R*cos(alpha))
    without: [beta, beta', lambda, lambda']
    hints: ['Differentiate $\tan\beta$, whose derivative is $\dot\beta\,(1 + \tan^2\beta)$.']
    solution: |
      Differentiating $\tan\beta = -R\sin\alpha/(L - R\cos\alpha)$ gives $\dot\beta\,(1 + \tan^2\beta) = R\dot\alpha\,(R - L\cos\alpha)/(L - R\cos\alpha)^2$.
      Then replace $\tan\beta$ by its value.
  - text: The cross must start without a shock, so $\dot\beta = 0$ as the pin enters, at $\alpha = -45°$. What does that require of $L$ and $R$? Write an equation.
    answer: L = sqrt(2)*R
    solution: The rate vanishes when $R = L\cos\alpha$. The crank is then perpendicular to the slot, and the pin enters along it.
  - text: The crank turns at 30 rpm. Compute the greatest angular velocity $\dot\beta$ of the cross, with its sign. It is reached at $\alpha = 0$.
    ask: beta'
    at: {alpha: 0 deg, alpha': 30 rpm}
