name: The jack of a gate
level: medium
statement: |
  A gate 1 is hinged at $O$. A jack 2–3 joins the point $A$ of the wall, at $(-a, 0)$, to the point $B$ of the gate, at $(b\cos\theta,\ b\sin\theta)$. Its length is $\lambda$.
mechanism:
  plane: z
  constants: {a: 300 mm, b: 500 mm}
  variables: {theta: 75 deg, beta: 48 deg, lambda: 650 mm}
  inputs: [theta]
  bodies: {0: {name: wall, points: [O, A]}, 1: {name: gate, points: [O, B]}, 2: {name: cylinder, points: [A]}, 3: {name: rod, points: [B]}}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: beta}
    - {basis: 3, from: 2}
  vectors: {OA: -a*x0, OB: b*x1, AB: lambda*x2}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [0, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: prismatic, axis: x2}
    - {between: [3, 1], type: revolute, at: B, axis: z0}
given: [constants]
questions:
  - text: 'Write $\lambda^2$ with Pythagoras, and simplify it until no sine is left.'
    calculate: (a + b*cos(theta))^2 + (b*sin(theta))^2
    without: [sin, lambda, beta]
  - text: 'At which angles $\theta$, between $-\pi$ and $\pi$, is the jack 700 mm long?'
    solutions: 300^2 + 500^2 + 2*300*500*cos(theta) = 700^2
  - text: Could a jack 900 mm long be fitted?
    choices: ['Yes, at two angles', 'Yes, at one angle', 'No']
    answer: c
    solution: It would need $\cos\theta = 47/30$, which is more than 1. The jack is longest, at $a + b = 800$ mm, when $\theta = 0$.
