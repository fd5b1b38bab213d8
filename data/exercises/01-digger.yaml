name: The reach of a digger
level: exam
statement: |
  The boom 1 and the stick 2 of a small digger both have length $L$. The boom makes the angle $\theta$ with the ground, and the stick makes the angle $\varphi$ with the boom.
  The tooth $B$ is at $x = L\cos\theta + L\cos(\theta + \varphi)$ and $y = L\sin\theta + L\sin(\theta + \varphi)$. Give angles between $-\pi$ and $\pi$.
mechanism:
  plane: z
  constants: {L: 2 m}
  variables: {theta: 50 deg, phi: -85 deg}
  inputs: [theta, phi]
  bodies: {0: {name: cab, points: [O]}, 1: {name: boom, points: [O, A]}, 2: {name: stick, points: [A, B]}}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 1, about: z, by: phi}
  vectors: {OA: L*x1, AB: L*x2}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
given: [constants]
questions:
  - text: 'Show that $x^2 + y^2$ does not depend on $\theta$, and give it.'
    calculate: (L*cos(theta) + L*cos(theta + phi))^2 + (L*sin(theta) + L*sin(theta + phi))^2
    without: [theta]
    hints: ['The double products add up to the cosine of a difference.']
  - text: 'The tooth must be at the distance $L\sqrt3$ from $O$. Find the possible angles $\varphi$.'
    solutions: 2 + 2*cos(phi) = 3
  - text: 'The elbow is kept up, so $\varphi = -\pi/3$. At which angles $\theta$ is the tooth $L\sqrt3/2$ below the pivot?'
    solutions: sin(theta) + sin(theta - pi/3) = -sqrt(3)/2
    hints: ['Expand $\sin(\theta - \pi/3)$, to get the form $a\cos\theta + b\sin\theta = c$.']
  - text: 'In another move the driver keeps $\varphi = \theta$. At which angles $\theta$ is the tooth on the vertical line through $O$?'
    solutions: cos(theta) + cos(2*theta) = 0
    hints: ['Write $\cos 2\theta$ with $\cos\theta$ alone.']
