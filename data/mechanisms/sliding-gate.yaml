name: Sliding gate, with a worm, a pinion and a rack
constants: {Z1: 2, Z2: 60, R: 32 mm}
bodies:
  0: {name: post}
  1: {name: motor and worm}
  2: {name: wheel and pinion}
  3: {name: gate}
joints:
  - {between: [0, 1], type: revolute, axis: y0}
  - {between: [0, 2], type: revolute, axis: z0}
  - {between: [0, 3], type: prismatic, axis: x0}
  - {between: [1, 2], type: worm, teeth: [Z1, Z2], hand: right, side: -x0, efficiency: 0.6}
  - {between: [2, 3], type: rack, radius: R, side: y0, efficiency: 0.95}
