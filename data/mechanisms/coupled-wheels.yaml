name: Three wheels and their coupling rod
plane: z
constants: {r: 380 mm, d: 800 mm}
variables: {theta: 50 deg}
inputs: [theta]
bodies:
  0: {name: frame, points: [A, B, C]}
  1: {name: front wheel, points: [A, D]}
  2: {name: middle wheel, points: [B, E]}
  3: {name: rear wheel, points: [C, F]}
  4: {name: coupling rod, points: [D, E, F]}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 1}
  - {basis: 3, from: 1}
  - {basis: 4, from: 0}
vectors: {AB: d*x0, BC: d*x0, AD: r*x1, BE: r*x1, CF: r*x1, DE: d*x0, EF: d*x0}
joints:
  - {between: [0, 1], type: revolute, at: A, axis: z0}
  - {between: [0, 2], type: revolute, at: B, axis: z0}
  - {between: [0, 3], type: revolute, at: C, axis: z0}
  - {between: [1, 4], type: revolute, at: D, axis: z0}
  - {between: [2, 4], type: revolute, at: E, axis: z0}
  - {between: [3, 4], type: revolute, at: F, axis: z0}
