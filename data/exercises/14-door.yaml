name: Door on two hinges
level: medium
statement: |
  A door 1 of weight $P$, applied at $G$, hangs on two short hinges, at $A$ below and at $B$ above. The hinge $A$ carries it, and is modelled as a spherical joint.
  The hinge $B$ only keeps it upright: a sphere-cylinder joint of axis $\vec z_0$.
mechanism:
  constants: {b: 420 mm, c: 750 mm, h: 1500 mm, P: 350 N}
  bodies: {0: {name: frame, points: [A, B]}, 1: {name: door, points: [A, B, G]}}
  vectors: {AB: h*z0, AG: b*y0 + c*z0}
  joints:
    - {between: [0, 1], type: spherical, at: A}
    - {between: [0, 1], type: sphere-cylinder, at: B, axis: z0}
  actions: [{name: weight, body: 1, at: G, force: -P*z0}]
figure: loads
questions:
  - {text: Find the force of the upper hinge on the door., ask: "F(B,0->1)"}
  - {text: Find the force of the lower hinge on the door., ask: "F(A,0->1)"}
  - text: A joiner fits the upper hinge so that it, too, can carry weight, like a spherical joint. What can statics no longer give?
    choices: [The horizontal force at $B$, The vertical force at $A$, The sum of the two vertical forces]
    answer: b
    solution: The two vertical forces are on one line, so they appear in one equation only, through their sum. The door is hyperstatic of degree 1.
