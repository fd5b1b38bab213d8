name: One question of each kind
constants: {R: 50 mm, r: 1 mm, f: 0.3, P: 200 N, T: 2 s, g: 9.81 m/s2}
variables: {s: 20 mm, u: 1, v: 3, alpha: 20 deg, F: 1}
questions:
  - {exact-value: cos(5*pi/6)}
  - {calculate: sqrt(12 + 2^2)}
  - {text: Find the polar moment., answer: pi*(R^4 - r^4)/2}
  - {text: Find the small polar moment., answer: pi*r^4/2}
  - {text: Find the distance., answer: abs(s)}
  - {text: Write the condition., answer: u = v}
  - {text: Write the condition., answer: R = sqrt(2)*r}
  - {text: Write the condition., answer: u ≤ f*v}
  - {text: Find the greatest force., answer: f*P}
  - {text: Find the speed., answer: 0 m/s}
  - {text: Find the force., answer: 1500 N}
  - {text: Find the length in kilometres., answer: 2.5}
  - {text: Find the length in millimetres., answer: 141.7 mm}
  - {text: Find the area., answer: 3.142*R^2}
  - {text: Which length?, choices: [0,5 m, 1,5 m], answer: b}
  - {text: Which point?, choices: [$B$, $A$, $O$], answer: b}
  - {text: What happens?, choices: [It slides, It does not slide, It tips over], answer: a}
  - {text: Does it hold?, answer: yes}
  - {solutions: cos(alpha) = 1/2}
  - {calculate: (R + r)^2 - (R - r)^2}
  - {text: Find the frequency., answer: 1/T}
  - {text: Find the speed of rotation., answer: 1500 rpm}
  - {text: Find the angle., answer: 60°-15°}
  - {text: Find the mass., answer: 22.68 kg}
  - {text: Find the lengths., answer: [0,5 m, 1,25 m]}
