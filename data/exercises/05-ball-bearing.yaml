name: The balls of a bearing
level: exam
statement: |
  The inner ring 1 of a bearing has radius $a$, and turns by $\theta$. The outer ring 0 has radius $b$, and is fixed. A ball 3 touches them at $I$ and $J$.
  The cage 2 follows the centre $C$ of the ball, and turns by $\psi$. The ball turns by $\varphi$, measured from the ground. At first, take the three angles as independent.
mechanism:
  plane: z
  constants: {a: 20 mm, b: 36 mm}
  variables: {theta: 75 deg, psi: 30 deg, phi: -40 deg}
  inputs: [theta, psi, phi]
  bodies: {0: {name: outer ring, points: [O]}, 1: {name: inner ring, points: [O]}, 2: {name: cage, points: [O, C]}, 3: {name: ball, points: [C]}}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: psi}
    - {basis: 3, from: 0, about: z, by: phi}
  vectors: {OI: a*x2, OJ: b*x2, OC: (a + b)/2*x2}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [0, 2], type: revolute, at: O, axis: z0}
    - {between: [2, 3], type: revolute, at: C, axis: z0}
    - {between: [1, 3], type: sphere-plane, at: I, normal: x2}
    - {between: [0, 3], type: sphere-plane, at: J, normal: x2}
questions:
  - {text: 'Find the sliding velocity $\vec V(J, 3/0)$ on the outer ring.', ask: 'V(J,3/0) from C'}
  - {text: 'Find the sliding velocity $\vec V(I, 3/1)$ on the inner ring.', ask: 'V(I,3/1) through 0'}
  - text: 'The ball rolls on both rings without slipping. Find the ratio $\dot\psi/\dot\theta$ of the speed of the cage to that of the inner ring.'
    answer: a/(a + b)
    hints: ['Both sliding velocities are zero. Add the two equations, and $\dot\varphi$ drops out.']
    solution: The sum of the two equations is $(a + b)\,\dot\psi - a\,\dot\theta = 0$. The cage turns at a little less than half the speed of the inner ring.
  - text: 'Find the ratio $\dot\varphi/\dot\theta$.'
    answer: -a/(b - a)
    solution: The ball turns about $J$, and its point $I$, at the distance $b - a$, has the speed $a\,\dot\theta$ of the inner ring.
