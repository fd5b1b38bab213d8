name: Two-stage reducer
constants: {Z1: 17, Z2a: 51, Z2b: 19, Z3: 57}
bodies:
  0: {name: housing}
  1: {name: motor shaft}
  2: {name: lay shaft}
  3: {name: output shaft}
joints:
  - {between: [0, 1], type: revolute, axis: z0}
  - {between: [0, 2], type: revolute, axis: z0}
  - {between: [0, 3], type: revolute, axis: z0}
  - {between: [1, 2], type: gear, teeth: [Z1, Z2a]}
  - {between: [2, 3], type: gear, teeth: [Z2b, Z3]}
