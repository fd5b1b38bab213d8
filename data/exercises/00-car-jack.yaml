name: A scissor jack
level: medium
statement: |
  The figure shows the right half of a scissor jack: two arms of length $L$, pinned together at $A$. The screw, which is not drawn,
  sets the angle $\theta$ of the lower arm. The car rests on the saddle $B$, straight above $O$.
mechanism:
  name: Half of a scissor jack
  plane: z
  constants: {L: 170 mm}
  variables: {theta: 35 deg, phi: 145 deg, h: 195 mm}
  inputs: [theta]
  outputs: [h]
  bodies:
    0: {name: foot, points: [O]}
    1: {name: lower arm, points: [O, A]}
    2: {name: upper arm, points: [A, B]}
    3: {name: saddle, points: [B]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: phi}
    - {basis: 3, from: 0}
  vectors: {OA: L*x1, AB: L*x2, OB: h*y0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: z0}
    - {between: [2, 3], type: revolute, at: B, axis: z0}
    - {between: [0, 3], type: prismatic, axis: y0}
questions:
  - text: Find the height $h$ of the saddle as a function of $\theta$, which stays between 10° and 80°.
    ask: h
    assume: {theta: [10 deg, 80 deg]}
    hints: ['The triangle $OAB$ is isosceles, so $A$ is half as high as $B$.']
  - text: For the same small increase of $\theta$, when does the car rise most?
    choices: [When the jack is low, When the jack is high, It is the same everywhere]
    answer: a
    solution: The slope of $\sin\theta$ is $\cos\theta$, which is largest for a small angle.
