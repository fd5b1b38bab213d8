name: An up-and-over garage door
level: medium
statement: |
  The door 2 has length $L$. Its end $A$ runs in a horizontal rail, and its end $B$ in a vertical one. The handle $G$ is at its middle.
  The door's angle $\theta$ sets everything: $\lambda = L\cos\theta$ and $\mu = L\sin\theta$.
mechanism:
  plane: z
  constants: {L: 2 m}
  variables: {theta: 50 deg, lambda: 1.3 m, mu: 1.5 m}
  inputs: [theta]
  bodies: {0: {name: garage, points: [O]}, 1: {name: upper runner, points: [A]}, 2: {name: door, points: [A, B, G]}, 3: {name: lower runner, points: [B]}}
  bases: [{basis: 2, from: 0, about: z, by: theta}]
  vectors: {OA: lambda*x0, BO: mu*y0, BA: L*x2, BG: L/2*x2}
  joints:
    - {between: [0, 1], type: prismatic, axis: x0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: prismatic, axis: y0}
questions:
  - text: 'The velocities of the ends are $\dot\lambda\,\vec x_0$ and $-\dot\mu\,\vec y_0$. By equiprojectivity, find $\dot\mu$ in terms of $\dot\lambda$ and $\theta$.'
    answer: -lambda'*cos(theta)/sin(theta)
    without: [theta', mu']
    solution: Project both on $\vec x_2$. This gives $\dot\lambda\cos\theta = -\dot\mu\sin\theta$.
  - {text: 'Find $\vec V(G, 2/0)$, starting from $A$.', ask: 'V(G,2/0) from A'}
  - text: 'The central axis meets the plane at $I$. Find $\overrightarrow{OI}$.'
    answer: OA + OB
    hints: ['The velocity of each point is perpendicular to the line that joins it to $I$.']
    solution: The point $I$ is on the normals to the two rails, at $A$ and at $B$. It is the fourth corner of the rectangle on $O$, $A$ and $B$.
