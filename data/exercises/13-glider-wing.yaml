name: Glider wing
level: medium
statement: |
  A wing 1 of length $L$ is fixed to the fuselage at $O$. The lift on each unit of length falls off from the root to the tip:
  at the distance $x$ from $O$ it is $q\,(1 - x^2/L^2)\,\vec y_0$.
mechanism:
  plane: z
  constants: {q: 450 N/m, L: 7 m}
  bodies: {0: {name: fuselage, points: [O]}, 1: {name: wing, points: [O, A]}}
  vectors: {OA: L*x0}
  joints: [{between: [0, 1], type: fixed, at: O}]
  actions: [{name: lift, body: 1, at: O, over: {x: 0..L}, density: q*(1 - x^2/L^2)*y0}]
figure: loads
questions:
  - {text: Find the resultant of the lift., ask: F(lift)}
  - {text: Find its moment at $O$., ask: "M(O,lift)"}
  - text: A single force at a point $H$ of the wing would do as much. Find $\overrightarrow{OH}$.
    ask: centre(lift)
    mistakes: {"L/2*x0": That is the middle of the wing. The lift is greater near the root.}
  - text: Write the wrench of the lift at the tip $A$, as `{resultant ; moment}_A`.
    ask: T(A,lift)
