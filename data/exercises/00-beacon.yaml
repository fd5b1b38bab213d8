name: A beam of light on a wall
level: exam
statement: |
  A beacon 1 turns about $O$, at a distance $D$ from a straight wall. Its beam meets the wall at $A$.
  The figure draws the beam as a rod, on which the spot slides. A prime is a rate: type `theta'` for $\dot\theta$.
mechanism:
  name: Beacon and wall
  plane: z
  constants: {D: 4 m}
  variables: {theta: 30 deg, lambda: 2.3 m, r: 4.6 m}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: ground, points: [O, H]}
    1: {name: beam, points: [O]}
    2: {name: block, points: [A]}
    3: {name: spot, points: [A]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 1}
    - {basis: 3, from: 0}
  vectors: {OH: D*x0, HA: lambda*y0, OA: r*x1}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: prismatic, axis: x1}
    - {between: [2, 3], type: revolute, at: A, axis: z0}
    - {between: [0, 3], type: prismatic, axis: y0}
questions:
  - text: Find the position $\lambda$ of the spot as a function of $\theta$.
    ask: lambda
  - text: Differentiate, to find the speed $\dot\lambda$ of the spot.
    ask: lambda'
    hints: ['The derivative of $\tan\theta$ with respect to time is $\dot\theta/\cos^2\theta$.']
  - text: The beacon makes 10 turns a minute. How fast does the spot move when $\theta = 60°$?
    ask: lambda'
    at: {theta: 60 deg, theta': 10 rpm}
    hints: ['Formulas want radians a second: one turn a minute is $2\pi/60$ rad/s.']
