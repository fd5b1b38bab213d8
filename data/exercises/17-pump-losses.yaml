name: The losses of a pump
level: easy
statement: |
  At one instant, the crank of a pump turns anticlockwise at 30 rad/s, and its rod turns clockwise at 6 rad/s. The pin between them
  has a radius of 20 mm and $f' = 0.1$, and carries 2500 N.

  Over a cycle, the pump gives 1200 W to the water, and its joints together waste 300 W.
questions:
  - text: Find the friction moment in the pin.
    answer: 5 N.m
    solution: It is $f' r R = 0.1 \times 0.02 \times 2500$.
  - text: Find the power that the pin wastes at that instant.
    answer: 180 W
    mistakes: {150 W: "That is for the crank's speed alone.", 120 W: "The two links turn opposite ways, so their speeds add."}
    solution: The relative rate is $30 + 6 = 36$ rad/s, and the moment 5 N·m.
  - text: Find the pump's efficiency.
    answer: 0.8
    mistakes: {"0.75": "Divide by the power that comes in, which is the useful power and the losses together."}
    solution: The motor gives $1200 + 300$ W, of which 1200 W are useful.
