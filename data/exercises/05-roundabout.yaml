name: Walking on a roundabout
level: easy
statement: |
  The attendant 2 of a roundabout walks along a straight gangway of the platform 1. The gangway passes at the distance $e$ from the axis.
mechanism:
  plane: z
  constants: {e: 2 m}
  variables: {theta: 20 deg, lambda: 3 m}
  inputs: [theta, lambda]
  bodies: {0: {name: ground, points: [O]}, 1: {name: platform, points: [O, A]}, 2: {name: attendant, points: [B]}}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 1}
  vectors: {OA: e*x1, AB: lambda*y1}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: prismatic, at: B, axis: y1}
questions:
  - {text: 'Find the carried velocity $\vec V(B, 1/0)$.', ask: 'V(B,1/0) by composition'}
  - {text: 'Find the absolute velocity $\vec V(B, 2/0)$.', ask: 'V(B,2/0) by composition'}
  - {text: 'Find the Coriolis acceleration.', ask: '2*Omega(1/0) ^ V(B,2/1)'}
