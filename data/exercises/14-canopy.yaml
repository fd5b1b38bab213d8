name: Canopy and tie rod
level: easy
statement: |
  A glass canopy 1 is hinged to the wall at $A$, and held level by a light tie rod 2, pinned at $B$ and at $C$. Its weight $P$ acts at $G$.
mechanism:
  plane: z
  constants: {a: 800 mm, b: 1200 mm, h: 700 mm, P: 900 N}
  bodies: {0: {name: wall, points: [A, C]}, 1: {name: canopy, points: [A, G, B]}, 2: {name: tie rod, points: [B, C]}}
  vectors: {AG: a*x0, AB: b*x0, AC: h*y0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [2, 1], type: revolute, at: B, axis: z0}
    - {between: [0, 2], type: revolute, at: C, axis: z0}
  actions: [{name: weight, body: 1, at: G, force: -P*y0}]
figure: loads
questions:
  - text: Which body is subject to two forces only?
    set: [2]
    solution: The rod has no weight, and is held by two pins. Its force is along $BC$.
  - text: Draw the canopy to scale and use the three-force construction. How large is the force in the rod?
    let: {f: F(2->1)}
    answer: abs(f)
    form: number
    unit: N
    tolerance: 5 %
  - {text: 'Now find the force of the rod on the canopy in letters, as a vector.', ask: F(2->1)}
  - {text: Find the force of the wall on the canopy at $A$., ask: F(0->1)}
