name: Turntable ladder
constants: {h: 3 m}
variables: {psi: 20 deg, theta: 40 deg, lambda: 9 m}
inputs: [psi, theta, lambda]
bodies:
  0: {name: lorry, points: [O]}
  1: {name: turntable, points: [O, A]}
  2: {name: cradle, points: [A]}
  3: {name: ladder, points: [B]}
bases:
  - {basis: 1, from: 0, about: k, by: psi}
  - {basis: 2, from: 1, about: i, by: theta}
  - {basis: 3, from: 2}
vectors:
  OA: h*k0
  AB: lambda*j2
joints:
  - {between: [0, 1], type: revolute, at: O, axis: k0}
  - {between: [1, 2], type: revolute, at: A, axis: i1}
  - {between: [2, 3], type: prismatic, axis: j2}
