name: Toggle press
level: exam
statement: |
  Two light links of length $L$ join the frame at $O$ to the ram 3 at $B$. They meet at the knee $A$, where a cylinder pushes the link 1
  with the force $-F\,\vec x_0$. The work resists the ram with the force $Q\,\vec y_0$.
mechanism:
  plane: z
  constants: {L: 200 mm, F: 1500 N}
  variables: {theta: 25 deg, lambda: 362 mm}
  inputs: [theta]
  bodies: {0: {name: frame, points: [O]}, 1: {points: [O, A]}, 2: {points: [A, B]}, 3: {name: ram, points: [B]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}, {basis: 2, from: 0, about: z, by: -theta}, {basis: 3, from: 0}]
  vectors: {AO: L*y1, BA: L*y2, BO: lambda*y0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: prismatic, axis: y0}
  actions: [{name: cylinder, body: 1, at: A, force: -F*x0}, {name: work, body: 3, at: B, force: Q*y0}]
  unknowns: [Q]
figure: loads
questions:
  - {text: 'Which body is subject to two forces only?', set: [2], solution: 'The link 1 also takes the cylinder’s force, and the ram has three actions.'}
  - {isolate: Q}
  - {ask: Q}
  - {text: Find $Q$ when $\theta = 3°$ and the knee is almost straight., ask: Q, at: {theta: 3 deg}}
  - {text: Find the force of the guide on the ram., ask: F(0->3)}
