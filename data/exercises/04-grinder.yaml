name: A bench grinder
level: easy
statement: |
  The wheel 1 of a grinder turns about a fixed axis. A grain $A$ is on its rim, and a second grain $B$ is on its side.
mechanism:
  plane: z
  constants: {R: 100 mm, b: 60 mm}
  variables: {theta: 25 deg}
  inputs: [theta]
  bodies: {0: {name: bench, points: [O]}, 1: {name: wheel, points: [O, A, B]}}
  bases: [{basis: 1, from: 0, about: z, by: theta}]
  vectors: {OA: R*x1, OB: b*y1}
  joints: [{between: [0, 1], type: revolute, at: O, axis: z0}]
questions:
  - {text: 'Write the twist of 1/0.', ask: 'twist(O,1/0)'}
  - {text: 'Find $\vec V(B, 1/0)$ with Varignon''s formula.', ask: 'V(B,1/0) from O'}
  - {text: 'At 2850 rpm, how fast do the sparks leave the rim?', ask: '|V(A,1/0)|', at: {theta': 2850 rpm}}
