name: Six-axis arm with an offset wrist
constants: {H: 400 mm, a: 150 mm, L2: 600 mm, L3: 200 mm, L4: 450 mm, L5: 150 mm, L6: 120 mm}
variables: {q1: 20 deg, q2: 50 deg, q3: -70 deg, q4: 30 deg, q5: 40 deg, q6: 25 deg}
inputs: [q1, q2, q3, q4, q5, q6]
bodies:
  0: {name: base, points: [O]}
  1: {name: turret, points: [O, A]}
  2: {name: arm, points: [A, B]}
  3: {name: elbow, points: [B, C]}
  4: {name: forearm, points: [C, D]}
  5: {name: wrist, points: [D, E]}
  6: {name: tool, points: [E, P]}
bases:
  - {basis: 1, from: 0, about: z, by: q1}
  - {basis: 2, from: 1, about: x, by: q2}
  - {basis: 3, from: 2, about: x, by: q3}
  - {basis: 4, from: 3, about: y, by: q4}
  - {basis: 5, from: 4, about: x, by: q5}
  - {basis: 6, from: 5, about: y, by: q6}
vectors:
  OA: H*z0 + a*y1
  AB: L2*y2
  BC: L3*y3
  CD: L4*y4
  DE: L5*y5
  EP: L6*z6
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: x1}
  - {between: [2, 3], type: revolute, at: B, axis: x2}
  - {between: [3, 4], type: revolute, at: C, axis: y3}
  - {between: [4, 5], type: revolute, at: D, axis: x4}
  - {between: [5, 6], type: revolute, at: E, axis: y5}
