name: The thrust of a drone
level: medium
statement: |
  A drone has yaw $\psi$, pitch $\theta$ and roll $\varphi$. Its rotors push along its own axis $\vec z_3$, and an accelerometer on board measures the vertical $\vec z_0$ along the drone's own axes.
variables: {psi: 20 deg, theta: 15 deg, phi: 10 deg}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: y, by: theta}
  - {basis: 3, from: 2, about: x, by: phi}
figure: bases
questions:
  - {text: 'What share $\vec z_3\cdot\vec z_0$ of the thrust carries the weight?', ask: z3 . z0}
  - {text: 'What share $\vec z_3\cdot\vec x_1$ drives the drone forward?', ask: z3 . x1}
  - {text: 'Write $\vec z_0$ in basis 3.', ask: z0 in 3, in: 3}
  - text: Which angle can the accelerometer not reveal?
    choices: [The yaw, The pitch, The roll]
    answer: a
    solution: The components of $\vec z_0$ in basis 3 do not contain $\psi$. A turn about the vertical leaves the vertical where it was, so the drone needs a compass too.
