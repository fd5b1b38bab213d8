name: An equatorial telescope
level: exam
statement: |
  The vector $\vec z_0$ is vertical, and $\vec y_0$ points north. The polar axis $\vec y_1$ of the mount is raised by the latitude $\alpha$, so as to be parallel to the axis of the Earth.
  The fork 2 turns about it by the hour angle $\psi$, and the tube 3 tilts by $\delta$. The telescope looks along $\vec z_3$.
variables: {alpha: 45 deg, psi: 30 deg, delta: -20 deg}
bases:
  - {basis: 1, from: 0, about: x, by: alpha}
  - {basis: 2, from: 1, about: y, by: psi}
  - {basis: 3, from: 2, about: x, by: delta}
figure: bases
questions:
  - text: 'Find $\vec z_3\cdot\vec y_1$. Notice that turning the fork keeps the telescope at a constant angle from the pole, like a star.'
    ask: z3 . y1
  - {text: 'Find $\vec z_3\cdot\vec z_0$, the sine of the angle of the star above the horizon.', ask: z3 . z0}
  - {text: 'The image drifts along $\vec y_1\wedge\vec z_3$ when the fork turns. Find that vector.', ask: y1 ^ z3}
  - text: 'The weight of the tube has a moment along $\vec z_3\wedge\vec z_0$. Find the part $(\vec z_3\wedge\vec z_0)\cdot\vec y_1$ that the motor of the fork must hold.'
    ask: (z3 ^ z0) . y1
    hints: ['A mixed product does not change when its three vectors are permuted in a circle: this is also $(\vec y_1\wedge\vec z_3)\cdot\vec z_0$.']
