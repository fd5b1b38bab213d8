name: Planetary train with three free members
constants: {Z1: 30, Z2: 24, Z3: 78, m: 2 mm}
bodies:
  0: {name: housing}
  1: {name: sun}
  2: {name: planet}
  3: {name: ring}
  4: {name: carrier}
joints:
  - {between: [0, 1], type: revolute, axis: z0}
  - {between: [0, 3], type: revolute, axis: z0}
  - {between: [0, 4], type: revolute, axis: z0}
  - {between: [4, 2], type: revolute, axis: z0}
  - {between: [1, 2], type: gear, teeth: [Z1, Z2], module: m, efficiency: 0.98}
  - {between: [2, 3], type: gear, teeth: [Z2, Z3], internal: true, module: m, efficiency: 0.99}
