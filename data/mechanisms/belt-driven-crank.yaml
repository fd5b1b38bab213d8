name: Saw driven by a belt and a crank
plane: z
constants: {R1: 15 mm, R2: 45 mm, a: 110 mm, e: 30 mm, L: 140 mm}
variables: {alpha: 150 deg, theta: 50 deg, phi: -9 deg, lambda: 160 mm}
inputs: [alpha]
outputs: [lambda]
bodies:
  0: {name: frame, points: [O, A]}
  1: {name: motor pulley, points: [O]}
  2: {name: crank pulley, points: [A, B]}
  3: {name: rod, points: [B, C]}
  4: {name: blade, points: [C]}
bases:
  - {basis: 1, from: 0, about: z, by: alpha}
  - {basis: 2, from: 0, about: z, by: theta}
  - {basis: 3, from: 0, about: z, by: phi}
  - {basis: 4, from: 0}
vectors:
  OA: a*x0
  AB: e*x2
  BC: L*x3
  AC: lambda*x0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [0, 2], type: revolute, at: A, axis: z0}
  - {between: [1, 2], type: belt, radii: [R1, R2]}
  - {between: [2, 3], type: revolute, at: B, axis: z0}
  - {between: [3, 4], type: revolute, at: C, axis: z0}
  - {between: [0, 4], type: prismatic, axis: x0}
