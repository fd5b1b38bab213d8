name: Bennett's linkage
description: Four pivots whose axes are neither parallel nor concurrent. It moves because opposite links are alike and a/sin α = b/sin β.
constants: {a: 100 mm, alpha: 30 deg, beta: 70 deg}
variables: {theta1: 90 deg, theta2: 132 deg, theta3: -90 deg, theta4: -132 deg}
inputs: [theta1]
outputs: [theta2]
bodies:
  0: {points: [A, D]}
  1: {points: [A, B]}
  2: {points: [B, C]}
  3: {points: [C, D]}
bases:
  - {basis: 1, from: 0, about: z, by: theta1}
  - {basis: 1a, from: 1, about: x, by: alpha}
  - {basis: 2, from: 1a, about: z, by: theta2}
  - {basis: 2a, from: 2, about: x, by: beta}
  - {basis: 0a, from: 0, about: x, by: -beta}
  - {basis: 3a, from: 0a, about: z, by: -theta4}
  - {basis: 3, from: 3a, about: x, by: -alpha}
  - {basis: 3, from: 2a, about: z, by: theta3}
vectors:
  AB: a*x1
  BC: a*sin(beta)/sin(alpha)*x2
  CD: a*x3
  DA: a*sin(beta)/sin(alpha)*x0
joints:
  - {between: [0, 1], type: revolute, at: A, axis: z0}
  - {between: [1, 2], type: revolute, at: B, axis: z2}
  - {between: [2, 3], type: revolute, at: C, axis: z3}
  - {between: [3, 0], type: revolute, at: D, axis: z0a}
