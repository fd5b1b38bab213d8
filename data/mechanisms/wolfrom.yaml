name: Wolfrom reducer, with a stepped planet and two rings
constants: {Z1: 12, Z2a: 30, Z2b: 27, Z0: 72, Z3: 69}
bodies:
  0: {name: fixed ring}
  1: {name: sun}
  2: {name: planet}
  3: {name: output ring}
  4: {name: carrier}
joints:
  - {between: [0, 1], type: revolute, axis: z0}
  - {between: [0, 3], type: revolute, axis: z0}
  - {between: [1, 4], type: revolute, axis: z0}
  - {between: [4, 2], type: revolute, axis: z0}
  - {between: [1, 2], type: gear, teeth: [Z1, Z2a], efficiency: 0.98}
  - {between: [2, 0], type: gear, teeth: [Z2a, Z0], internal: true, efficiency: 0.99}
  - {between: [2, 3], type: gear, teeth: [Z2b, Z3], internal: true, efficiency: 0.99}
