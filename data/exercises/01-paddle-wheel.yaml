name: A paddle wheel
level: easy
statement: |
  The wheel 1 of a paddle steamer has radius $R$. Its axle $O$ is $R/2$ above the water. The tip $A$ of one paddle is at the height $R\sin\theta$ above the axle.
  Give angles between $-\pi$ and $\pi$.
mechanism:
  plane: z
  constants: {R: 2 m}
  variables: {theta: 35 deg}
  inputs: [theta]
  bodies: {0: {name: hull, points: [O]}, 1: {name: wheel, points: [O, A]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}]
  vectors: {OA: R*x1}
  joints: [{between: [0, 1], type: revolute, at: O, axis: z0}]
given: [constants]
questions:
  - text: At which angles is the tip level with the water?
    solutions: sin(theta) = -1/2
    hints: ['Draw the water as a horizontal line across the circle.']
  - text: During what fraction of a turn is the tip under water?
    answer: 1/3
    solution: It is under water from $-5\pi/6$ to $-\pi/6$, an angle of $2\pi/3$.
  - text: 'The engine shakes the hull twice a turn, with a force proportional to $\cos(2\theta - \pi/3)$. At which angles is that force zero?'
    solutions: cos(2*theta - pi/3) = 0
