name: Crate on a ramp
plane: z
constants: {m: 40 kg, g: 9.81 m/s2, alpha: 25 deg, b: 300 mm, h: 250 mm, f: 0.3}
gravity: -g*y0
bodies:
  0: {name: ramp, points: [A]}
  1: {name: crate, points: [A, G, C], mass: m, centre: G, outline: {x: -b..b, y: 0..2*h}}
bases:
  - {basis: 1, from: 0, about: z, by: alpha}
vectors:
  AG: h*y1
  AC: b*x1 + h*y1
joints:
  - {between: [0, 1], type: planar, at: A, normal: y1, friction: f}
actions:
  - {name: rope, body: 1, at: C, force: F*x1}
unknowns: [F]
