name: A differential screw
level: medium
statement: |
  The screw 1 of a mirror mount has two right-handed threads on one axis. One, of pitch $p_1$, runs in the frame 0. The other, of pitch
  $p_2$, runs in the pusher 2, which a key keeps from turning.
mechanism:
  name: Differential screw
  constants: {p1: 0.5 mm, p2: 0.4 mm, a: 40 mm, e: 20 mm}
  variables: {theta: 0 deg, lambda: 40 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: frame, points: [A]}
    1: {name: screw}
    2: {name: pusher, points: [B, C]}
  bases:
    - {basis: 1, from: 0, about: x, by: theta}
    - {basis: 2, from: 0}
  vectors: {AB: lambda*x0, BC: -e*z0}
  relations: [lambda = a + (p1 - p2)*theta/(2*pi)]
  joints:
    - {between: [0, 1], type: helical, at: A, axis: x0, pitch: p1}
    - {between: [1, 2], type: helical, at: B, axis: x0, pitch: p2}
    - {between: [0, 2], type: prismatic, at: C, axis: x0}
given: [bases, vectors, joints, constants]
questions:
  - text: Without the key, which joint would the two threads in series make between 2 and 0?
    choices: [helical, cylindrical, prismatic, non-standard]
    answer: b
    solution: The rotation is $p_{10} + p_{21}$ and the translation is $(p_1\,p_{10} + p_2\,p_{21})/2\pi$. With two different pitches, they can be chosen independently.
  - text: With the key, find the joint between 2 and 0.
    ask: equivalent(2/0)
  - text: Find the joint between the screw 1 and the frame, with its pitch.
    ask: equivalent(1/0)
  - text: Find the velocity $\dot\lambda$ of the pusher as a function of $\dot\theta$.
    ask: kinematic-closure(lambda')
