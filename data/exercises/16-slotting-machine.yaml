name: Whitworth's slotting machine
level: exam
statement: |
  The crank 1 turns steadily about O. The pivot B of the slotted link 3 lies inside the circle of A, so that link turns fully too,
  but unevenly. Its tail C drives the ram 5 along a line through B.
mechanism: slotting-machine
given: [bases, vectors, constants]
questions:
  - {text: List the groups., ask: structure}
  - text: Find $\mathrm{d}\psi/\mathrm{d}\theta$. You may use any variable.
    let: {w: "psi'"}
    answer: w/theta'
  - text: The second dyad sees the link 3 as its crank. Find $\mathrm{d}s/\mathrm{d}\psi$, in terms of $\psi$ and $\chi$.
    let: {v: "s'", w: "psi'"}
    answer: v/w
    hints: ["Close the loop B–C–D, differentiate it with respect to $\\psi$, and project it on $\\vec x_4$."]
  - text: Find the time ratio, as a number.
    ask: time-ratio
    form: number
    hints: ["The ram turns back when the link 3 is horizontal. Where is A then, on its circle?"]
  - text: The crank turns at 60 rpm. Find the ram's velocity $\dot s$ when $\theta = 270°$, in the middle of its return.
    ask: "s'"
    at: {theta: 270 deg, theta': 60 rpm}
    hints: ["Multiply the two analogues, then the speed in rad/s."]
