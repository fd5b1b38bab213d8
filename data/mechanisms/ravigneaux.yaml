name: Ravigneaux train, with two suns and two planets on one carrier
constants: {Z1: 30, Z2: 38, Z3: 18, Z4: 22, Z5: 82}
bodies:
  0: {name: housing}
  1: {name: small sun}
  2: {name: large sun}
  3: {name: short planet}
  4: {name: long planet}
  5: {name: ring}
  6: {name: carrier}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: O, axis: z0}
  - {between: [0, 5], type: revolute, at: O, axis: z0}
  - {between: [0, 6], type: revolute, at: O, axis: z0}
  - {between: [6, 3], type: revolute, axis: z0}
  - {between: [6, 4], type: revolute, axis: z0}
  - {between: [1, 3], type: gear, teeth: [Z1, Z3]}
  - {between: [3, 4], type: gear, teeth: [Z3, Z4]}
  - {between: [2, 4], type: gear, teeth: [Z2, Z4]}
  - {between: [4, 5], type: gear, teeth: [Z4, Z5], internal: true}
