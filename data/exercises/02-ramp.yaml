name: A loading ramp
level: easy
statement: |
  The ramp 1 of a ferry is hinged about $(O, \vec y_0)$. The vector $\vec x_1$ runs along it, and $\vec z_1$ is its normal. Draw the change-of-basis figure first, with care: the axis is $\vec y$.
mechanism:
  plane: y
  constants: {L: 6 m}
  variables: {alpha: -20 deg}
  inputs: [alpha]
  bodies: {0: {name: ferry, points: [O]}, 1: {name: ramp, points: [O, A]}}
  bases: [{basis: 1, from: 0, about: y, by: alpha}]
  vectors: {OA: L*x1}
  joints: [{between: [0, 1], type: revolute, at: O, axis: y0}]
figure: none
questions:
  - {text: 'Write $\vec x_1$ in basis 0.', ask: x1 in 0, in: 0}
  - {text: 'Weight acts along $-\vec z_0$. Write $-\vec z_0$ in basis 1.', ask: -z0 in 1, in: 1}
  - {text: 'Find the height $\overrightarrow{OA}\cdot\vec z_0$ of the end of the ramp.', ask: OA . z0}
