name: Pushing a wardrobe
level: easy
statement: |
  A wardrobe 1 of weight $P$, applied at $G$, stands on two feet, $A$ and $B$, with the coefficient of friction $f$. Someone pushes it at $C$, at the height $h$, with the force $F\,\vec x_0$.
mechanism:
  plane: z
  constants: {b: 800 mm, c: 900 mm, h: 700 mm, P: 600 N, f: 0.4}
  bodies: {0: {name: floor, points: [A, B]}, 1: {name: wardrobe, points: [A, B, G, C], outline: {x: 0..b, y: 0..2*c}}}
  vectors: {AB: b*x0, AG: b/2*x0 + c*y0, AC: h*y0}
  joints:
    - {between: [0, 1], type: sphere-plane, at: A, normal: y0, friction: f}
    - {between: [0, 1], type: sphere-plane, at: B, normal: y0, friction: f}
  actions: [{name: weight, body: 1, at: G, force: -P*y0}, {name: push, body: 1, at: C, force: F*x0}]
  unknowns: [F]
figure: loads
questions:
  - {text: 'Pushed this low, it slides. Find the greatest $F$ that leaves it at rest, in letters.', ask: max(F)}
  - text: The push is now at the height 1.5 m. Find the greatest $F$ that leaves it at rest.
    ask: max(F)
    at: {h: 1.5 m}
    hints: [Work out the normal force at $A$. A contact cannot pull.]
  - text: What happens beyond that force?
    choices: [It slides, It tips over about $B$, It tips over about $A$]
    answer: b
    solution: The normal force at $A$ falls to zero before the friction reaches its limit.
