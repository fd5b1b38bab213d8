name: Table of a milling machine, driven by a belt and a screw
constants: {D1: 30 mm, D2: 75 mm, p: 5 mm}
bodies:
  0: {name: bed}
  1: {name: motor}
  2: {name: screw}
  3: {name: table}
joints:
  - {between: [0, 1], type: revolute, axis: x0}
  - {between: [0, 2], type: revolute, axis: x0}
  - {between: [0, 3], type: prismatic, axis: x0}
  - {between: [1, 2], type: belt, diameters: [D1, D2]}
  - {between: [2, 3], type: helical, axis: x0, pitch: p}
