name: The blade of a wind turbine
level: medium
statement: |
  The nacelle 1 turns to face the wind, and the rotor 2 turns on it. The point $P$ is the tip of a blade.
mechanism: wind-turbine
figure: [diagram, bases]
questions:
  - {text: 'Find the height $\overrightarrow{OP}\cdot\vec z_0$ of the tip.', ask: OP . z0}
  - {text: 'Find $\vec z_0\wedge\overrightarrow{AP}$, without projecting more than you must.', ask: z0 ^ AP}
  - {text: 'The wind blows along $\vec x_0$. Find its component $\vec x_0\cdot\vec z_2$ across the blade.', ask: x0 . z2}
