name: Power hacksaw
level: medium
statement: |
  The crank 1 pushes the bow 3 of a saw through the rod 2. The bow's guide lies at the distance $e$ below the crank's pivot:
  this is a dyad RRT with an offset.
mechanism: hacksaw
given: [bases, vectors, constants]
questions:
  - {text: "Find $\\varphi$ as a function of $\\theta$.", ask: phi}
  - text: Find the velocity analogue $\mathrm{d}\varphi/\mathrm{d}\theta$. You may keep $\varphi$ in it.
    let: {w: "phi'"}
    answer: w/theta'
    hints: ["Differentiate the projection on $\\vec y_0$ with respect to $\\theta$."]
  - text: Find the velocity analogue $\mathrm{d}s/\mathrm{d}\theta$.
    let: {v: "s'"}
    answer: v/theta'
  - text: Find the stroke of the bow, as a number. It is not $2r$.
    ask: stroke
    form: number
    tolerance: 0.5 %
    hints: ["At each end the crank and the rod are in line, so OB is $L + r$ or $L - r$. Use Pythagoras."]
