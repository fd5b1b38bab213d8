name: The graph of a backhoe
level: medium
statement: |
  The boom 1 of a backhoe is hinged on the chassis 0 at $A$, and carries the stick 4 at $D$. One ram, made of a barrel 2 and a rod 3,
  raises the boom. Another, made of 5 and 6, swings the stick. The model is planar. Draw its joint graph on paper before you answer.
mechanism:
  name: Backhoe
  plane: z
  constants: {a: 500 mm}
  bodies:
    0: {name: chassis, points: [A, B]}
    1: {name: boom, points: [A, C, D, E]}
    2: {name: first barrel}
    3: {name: first rod}
    4: {name: stick, points: [D, F, P]}
    5: {name: second barrel}
    6: {name: second rod}
  vectors: {AB: 2*a*x0 - a*y0, AC: 2*a*x0 + 2*a*y0, AD: 5*a*x0 + 3*a*y0, AE: 2*a*x0 + 4*a*y0, DF: a*y0, DP: a*x0 - 3*a*y0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [0, 2], type: revolute, at: B, axis: z0}
    - {between: [2, 3], type: prismatic, axis: y0}
    - {between: [3, 1], type: revolute, at: C, axis: z0}
    - {between: [1, 4], type: revolute, at: D, axis: z0}
    - {between: [1, 5], type: revolute, at: E, axis: z0}
    - {between: [5, 6], type: prismatic, axis: x0}
    - {between: [6, 4], type: revolute, at: F, axis: z0}
given: none
questions:
  - text: Which bodies are joined directly to the boom 1? Give their numbers.
    set: [0, 3, 4, 5]
    solution: The boom has four pivots, at $A$, $C$, $D$ and $E$. The first barrel touches only the chassis and its own rod.
  - text: How many independent loops does the graph have?
    ask: loops
  - text: Which bodies make the loop that swings the stick? Give their numbers.
    set: [1, 4, 5, 6]
    solution: Leave the boom at $D$, follow the stick to $F$, and come back through the rod and the barrel to $E$. The chassis has no part in it.
  - text: How many kinematic unknowns are there in the plane?
    ask: unknowns
