name: Jaw crusher
level: medium
statement: |
  The stone pushes on the jaw 5 at S with the force $F\,\vec x_5$. The links are light beside such a force: neglect their mass, and friction.
  At $\theta = 40°$, the other angles are $\alpha = -97.23°$, $\beta = 16.95°$, $\gamma = -11.09°$ and $\psi = 1.53°$.
mechanism: toggle-crusher
given: [bases, vectors, constants]
questions:
  - text: Which two links do you isolate first?
    set: [4, 5]
    solution: They are the last group, the only one whose loads are all known.
  - text: Why has the reaction on the toggle 4 at B no tangential component?
    choices: [The toggle is nearly horizontal, The toggle carries no load between its two pins, The pin B is shared by three links]
    answer: b
    solution: The moments on the toggle about C hold $R^t$ and the toggle's own loads, and it has none.
  - text: Find the size of the force in the toggle 4, at $\theta = 40°$.
    let: {R: "F(4->5)"}
    answer: abs(R)
    at: {theta: 40 deg}
    hints: ["Take the moments on the jaw about Q."]
  - text: Find the balancing moment $C_m$ on the eccentric, at the same pose, counted positive anticlockwise.
    ask: Cm
    at: {theta: 40 deg}
    hints: ["At the pin B, three forces lie along the three links. Project square to the toggle 3 to get the pitman's."]
