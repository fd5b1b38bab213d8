name: A spin dryer
level: easy
statement: |
  A sock $A$ is pressed against the drum 1 of a washing machine.
mechanism:
  plane: z
  constants: {R: 240 mm}
  variables: {theta: 40 deg}
  inputs: [theta]
  bodies: {0: {name: tub, points: [O]}, 1: {name: drum, points: [O, A]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}]
  vectors: {OA: R*x1}
  joints: [{between: [0, 1], type: revolute, at: O, axis: z0}]
questions:
  - ask: V(A,1/0)
  - ask: Gamma(A,1/0)
  - text: The drum spins steadily at 1200 rpm. How large is the acceleration of the sock?
    ask: '|Gamma(A,1/0)|'
    at: {theta': 1200 rpm}
    hints: ['Turn the speed into rad/s first.']
