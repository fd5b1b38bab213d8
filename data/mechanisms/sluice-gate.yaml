name: Sluice gate
plane: z
constants: {h: 2 m, b: 3 m, rho: 1000 kg/m3, g: 9.81 m/s2, c: 2.4 m}
bodies:
  0: {name: sill, points: [O, A]}
  1: {name: gate, points: [O, A]}
vectors:
  OA: c*y0
joints:
  - {name: hinge, between: [0, 1], type: revolute, at: O, axis: z0}
actions:
  - {name: water, body: 1, at: O, over: {y: 0..h}, density: rho*g*b*(h - y)*x0}
  - {name: prop, body: 1, at: A, force: -F*x0}
unknowns: [F]
