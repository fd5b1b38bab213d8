name: The flywheel of a punch
level: medium
statement: |
  A punch makes one hole at each turn of its crank, which turns at a mean 60 rpm. A hole takes 3000 J, while the crank turns by 36°.
  The motor gives a constant moment. Neglect friction and the inertia of the links. The irregularity must not pass 1/8.
questions:
  - text: Find the motor's power.
    answer: 3000 W
    solution: It gives the 3000 J of one hole in each turn, which lasts one second.
  - text: Find the swing of energy, $\Delta E_{\max} - \Delta E_{\min}$.
    answer: 2700 J
    mistakes: {3000 J: "The motor goes on working during the punching."}
    solution: During the tenth of a turn that the hole takes, the motor gives 300 J. The flywheel gives the other 2700 J.
  - text: Find the inertia of a flywheel on the crank.
    answer: 547.1 kg.m2
    hints: ["The inertia is constant, so the handbook's rule holds. The speed must be in rad/s."]
    solution: $J_w = 2700 / (\tfrac18 \times (2\pi)^2)$.
  - text: Find its inertia if it is put on a shaft that turns 12 times faster.
    answer: 3.799 kg.m2
    mistakes: {45.59 kg.m2: "Kinetic energy goes as the square of the speed."}
    solution: It must hold the same energy at 12 times the speed, so divide by $12^2$.
