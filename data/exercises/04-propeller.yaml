name: The propeller of a circling aircraft
level: exam
statement: |
  An aircraft 1 flies a level circle of radius $R$ about $(O, \vec z_0)$. Its propeller 2 turns about the line of flight $(A, \vec y_1)$, and $P$ is the tip of a blade.
mechanism:
  constants: {R: 6 m, b: 1.5 m}
  variables: {psi: 100 deg, phi: 35 deg}
  inputs: [psi, phi]
  bodies: {0: {name: ground, points: [O]}, 1: {name: aircraft, points: [O, A]}, 2: {name: propeller, points: [A, P]}}
  bases:
    - {basis: 1, from: 0, about: z, by: psi}
    - {basis: 2, from: 1, about: y, by: phi}
  vectors: {OA: R*x1, AP: b*z2}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: A, axis: y1}
given: [bases, vectors]
questions:
  - {text: 'Write the twist of 2/0.', ask: 'twist(A,2/0)'}
  - {text: 'Find $\vec V(P, 2/0)$.', ask: 'V(P,2/0) from A'}
  - {text: 'Find the automoment of the twist. Unless it is zero, no point of the propeller is at rest.', ask: 'Omega(2/0) . V(A,2/0)'}
  - text: 'The point of the central axis that is nearest to $A$ is $I$. Find $\overrightarrow{AI}$.'
    ask: (Omega(2/0) ^ V(A,2/0))/(Omega(2/0) . Omega(2/0))
