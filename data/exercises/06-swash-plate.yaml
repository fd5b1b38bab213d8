name: Model an axial piston pump
level: exam
statement: |
  The barrel 1 of a pump turns about $(O, \vec x_0)$. A piston 2 is a plain cylinder, 40 mm long and 10 mm across, that sits in a bore of
  axis $(A, \vec x_0)$. Its pointed end $B$ is pressed on a fixed plate, whose normal $\vec x_3$ leans by the constant angle $\alpha$.
mechanism:
  name: Axial piston pump
  constants: {R: 30 mm, d: 70 mm, alpha: 18 deg}
  variables: {theta: 20 deg, lambda: 60 mm, u: 30 mm, v: 10 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: housing, points: [O, C]}
    1: {name: barrel, points: [O, A]}
    2: {name: piston, points: [B]}
  bases:
    - {basis: 1, from: 0, about: x, by: theta}
    - {basis: 2, from: 1}
    - {basis: 3, from: 0, about: z, by: alpha}
  vectors: {OA: R*y1, AB: lambda*x0, OC: d*x0, CB: u*y3 + v*z0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: x0}
    - {between: [1, 2], type: cylindrical, at: A, axis: x0}
    - {between: [0, 2], type: sphere-plane, at: B, normal: x3}
questions:
  - text: Taken alone, which joint do the piston and its bore make?
    choices: [prismatic, cylindrical, sphere-cylinder, revolute]
    answer: b
    solution: The contact is a cylinder with $L/D = 4$, so it is long. Nothing keeps the piston from turning in it, whether or not it does turn.
  - text: Where does the twist of the contact at $B$ keep its canonical form?
    choices: ['at $B$ only', 'on the line $(B, \vec x_0)$', 'on the line $(B, \vec x_3)$', 'everywhere on the plate']
    answer: c
    solution: The form of a sphere-plane joint holds along the normal of the contact. That is the plate's normal, not the piston's axis.
  - text: How many kinematic unknowns does the model have?
    ask: unknowns
  - text: Which motion that the joints allow has no parameter here?
    choices: [the turn of the barrel, the slide of the piston, the spin of the piston on its own axis, the slip of B on the plate]
    answer: c
    solution: Basis 2 is taken parallel to basis 1. The piston could spin, but nothing else would move, so no angle is needed for it.
  - text: The point $B$ stays on the plate, so $\overrightarrow{CB}\cdot\vec x_3 = 0$. Deduce $\lambda$ as a function of $\theta$.
    ask: lambda
    hints: ['Write $\overrightarrow{CB} = \overrightarrow{CO} + \overrightarrow{OA} + \overrightarrow{AB}$.']
