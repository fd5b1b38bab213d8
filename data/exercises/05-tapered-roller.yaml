name: A tapered roller
level: exam
statement: |
  In a thrust bearing, a conical roller 2 of half-angle $\alpha$ lies on the flat ring 0, with its apex at the centre $O$. Its axis $\vec x_a$ is carried round by the cage 1, and it spins on that axis by $\varphi$.
  The centre of its large end is $C$, and $I$ is a point of the line along which it touches the ring. At first, take $\psi$ and $\varphi$ as independent.
mechanism:
  constants: {L: 80 mm, d: 70 mm, alpha: 20 deg}
  variables: {psi: 100 deg, phi: 30 deg}
  inputs: [psi, phi]
  bodies: {0: {name: ring, points: [O]}, 1: {name: cage, points: [O, C, I]}, 2: {name: roller, points: [O, C]}}
  bases:
    - {basis: 1, from: 0, about: z, by: psi}
    - {basis: a, from: 1, about: y, by: -alpha}
    - {basis: 2, from: a, about: x, by: phi}
  vectors: {OC: L*xa, OI: d*x1}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [1, 2], type: revolute, at: C, axis: xa}
figure: [diagram, bases]
questions:
  - {text: 'Write the twist of 2/0.', ask: 'twist(O,2/0)'}
  - {text: 'Find the sliding velocity $\vec V(I, 2/0)$.', ask: 'V(I,2/0) from O'}
  - text: 'The roller does not slip. Find the ratio $\dot\varphi/\dot\psi$.'
    answer: -1/sin(alpha)
    solution: The sliding velocity is zero when $\dot\psi + \dot\varphi\sin\alpha = 0$. This does not contain $d$, so the roller rolls along the whole line.
  - text: What are the axodes of 2/0 then?
    choices: [The roller itself and the plane of the ring, Two cylinders, 'Two cones about $\vec z_0$']
    answer: a
    solution: The line of contact is at rest, so it is the central axis. It sweeps the plane of the ring as seen from 0, and the surface of the roller as seen from 2.
