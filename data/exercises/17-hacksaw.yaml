name: Power hacksaw
level: exam
statement: |
  The crank 1 of this saw, of inertia $J_1$, turns steadily at 90 rpm. The bow 3 has the mass $m$; the rod's is neglected, and so are weight
  and friction. The blade meets the force $F$ over the whole of the stroke in which $s$ rises, and none on the way back.
  The stroke is 157.8 mm.
mechanism: hacksaw
given: [bases, vectors, constants]
questions:
  - {text: Find the useful power., ask: useful-power, form: number}
  - {text: Find the constant moment that the motor must give., ask: mean-moment, form: number}
  - text: Find the reduced inertia on the crank, in letters. You may keep $\varphi$ in it.
    let: {v: "s'"}
    answer: J1 + m*(v/theta')^2
  - text: At $\theta = 270°$ the blade is cutting, and the bow's acceleration is −0.334 m/s². Find the balancing moment, counted positive anticlockwise.
    ask: Cm
    at: {theta: 270 deg, theta': 90 rpm}
    hints: ["The crank is square to the guide, so the velocity analogue of the bow is $r$. Write the balance of powers."]
  - text: Estimate the flywheel for $\delta = 1/20$, within 10 %. Tabulate $\Delta E$ and $J$ every 30°, and use the two tangents.
    ask: flywheel
    form: number
    tolerance: 10 %
    hints: ['`Mechanism.Load("hacksaw").Tabulate(12, "s", "ds/dtheta")` gives the kinematics.']
