name: An axial piston pump
level: exam
statement: |
  The barrel 1 turns about $(O, \vec y_0)$, and carries a piston 2 at a distance $r$ from that axis. The piston's tip $B$ bears on a fixed
  plate through $C$, whose normal $\vec y_p$ is tilted by $\delta$. The loop is spatial, and $u$ and $v$ place $B$ on the plate.
mechanism:
  name: Axial piston pump
  constants: {r: 30 mm, L: 80 mm, delta: 18 deg}
  variables: {theta: 30 deg, lambda: 72 mm, u: 15 mm, v: 27 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: housing, points: [O, C]}
    1: {name: barrel, points: [O, A]}
    2: {name: piston, points: [B]}
  bases:
    - {basis: 1, from: 0, about: y, by: theta}
    - {basis: 2, from: 1}
    - {basis: p, from: 0, about: x, by: delta}
  vectors: {OA: r*z1, AB: lambda*y0, OC: L*y0, CB: u*xp + v*zp}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: y0}
    - {between: [1, 2], type: cylindrical, at: A, axis: y0}
    - {between: [0, 2], type: sphere-plane, at: B, normal: yp}
questions:
  - text: On which axis does the closure give an equation with neither $u$ nor $v$?
    choices: ['$\vec y_0$', '$\vec y_p$', '$\vec z_1$', '$\vec x_0$']
    answer: b
    solution: The plate's normal is perpendicular to both $\vec x_p$ and $\vec z_p$.
  - text: Write that equation.
    projection: yp
  - text: Find $\lambda$ as a function of $\theta$.
    ask: lambda
  - text: Find the stroke of the piston, in letters.
    answer: 2*r*tan(delta)
    solution: Only $\cos\theta$ varies in the law, from $-1$ to $1$. Tilting the plate sets the flow, and reverses it past $\delta = 0$.
  - text: The barrel turns steadily at 1500 rpm. Compute the acceleration $\ddot\lambda$ of the piston when $\theta = 0$.
    ask: lambda''
    at: {theta: 0 deg, theta': 1500 rpm}
