name: Differential of a car's rear axle
constants: {Z5: 11, Z4: 41, Zs: 10, Zp: 16}
bodies:
  0: {name: axle housing}
  1: {name: left wheel}
  2: {name: right wheel}
  3: {name: planet}
  4: {name: cage}
  5: {name: drive pinion}
joints:
  - {between: [0, 5], type: revolute, axis: y0}
  - {between: [0, 4], type: revolute, axis: x0}
  - {between: [4, 1], type: revolute, axis: x0}
  - {between: [4, 2], type: revolute, axis: x0}
  - {between: [4, 3], type: revolute, axis: y4}
  - {between: [5, 4], type: bevel, teeth: [Z5, Z4], sides: [y0, -x0]}
  - {between: [1, 3], type: bevel, teeth: [Zp, Zs], sides: [-x0, y4]}
  - {between: [3, 2], type: bevel, teeth: [Zs, Zp], sides: [y4, x0]}
