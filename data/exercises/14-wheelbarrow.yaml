name: Wheelbarrow
level: easy
statement: |
  A wheelbarrow 1 rests on its wheel at $A$, which gives a vertical force. It carries a weight $P$ at $G$.
  The gardener holds the handles at $B$ with a vertical force $F$, so that they make the angle $\alpha$ with the ground.
mechanism:
  plane: z
  constants: {a: 450 mm, h: 250 mm, L: 1300 mm, alpha: 20 deg, P: 700 N}
  bodies: {0: {name: ground, points: [A]}, 1: {name: barrow, points: [A, B, G]}}
  bases: [{basis: 1, from: 0, about: z, by: alpha}]
  vectors: {AG: a*x1 + h*y1, AB: L*x1}
  joints: [{between: [0, 1], type: sphere-plane, at: A, normal: y0}]
  actions: [{name: load, body: 1, at: G, force: -P*y0}, {name: hands, body: 1, at: B, force: F*y0}]
  unknowns: [F]
figure: loads
questions:
  - {isolate: F}
  - {ask: F}
  - {text: 'Find the force of the ground on the wheel, as a vector, in numbers.', ask: F(0->1), form: number}
