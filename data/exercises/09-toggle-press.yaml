name: A toggle press
level: exam
statement: |
  The crank 1 of a coining press turns at 60 rpm. Through the rod 2 it straightens the knee $C$, made of the links 3 and 4, which drives
  the ram 5 down. Draw the press at $\theta = 70°$, with 1 cm for 5 cm, and take 1 cm for 0.1 m/s.
mechanism:
  name: Toggle press
  plane: z
  constants: {R: 80 mm, L: 300 mm, b: 250 mm, a: 420 mm, h: 260 mm}
  variables: {theta: 70 deg, phi: -10 deg, psi: -23 deg, chi: 23 deg, lambda: 460 mm}
  inputs: [theta]
  outputs: [lambda]
  bodies:
    0: {name: frame, points: [A, D]}
    1: {name: crank, points: [A, B]}
    2: {name: rod, points: [B, C]}
    3: {name: upper link, points: [D, C]}
    4: {name: lower link, points: [C, E]}
    5: {name: ram, points: [E]}
  bases:
    - {basis: 1, from: 0, about: z, by: theta}
    - {basis: 2, from: 0, about: z, by: phi}
    - {basis: 3, from: 0, about: z, by: psi}
    - {basis: 4, from: 0, about: z, by: chi}
    - {basis: 5, from: 0}
  vectors: {AB: R*x1, BC: L*x2, AD: a*x0 + h*y0, DC: -b*y3, CE: -b*y4, DE: -lambda*y0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: revolute, at: B, axis: z0}
    - {between: [2, 3], type: revolute, at: C, axis: z0}
    - {between: [0, 3], type: revolute, at: D, axis: z0}
    - {between: [3, 4], type: revolute, at: C, axis: z0}
    - {between: [4, 5], type: revolute, at: E, axis: z0}
    - {between: [0, 5], type: prismatic, axis: y0}
at: {theta': 60 rpm}
questions:
  - text: How many instant centres has this press?
    answer: 15
    solution: There is one for each pair of bodies, and six bodies make $6 \times 5 / 2$ pairs.
  - text: Find the speed of the knee $C$.
    construct: V(C,3/0)
    tolerance: 5 %
  - text: Construct the instant centre $I_{40}$ of the lower link. How far is it from $E$?
    let: {i: I(4/0), e: AE}
    answer: abs(i - e)
    form: number
    unit: mm
    tolerance: 5 %
  - text: Find the speed of the ram.
    construct: V(E,5/0)
    tolerance: 5 %
  - text: Where would $I_{40}$ go if the knee became straight?
    choices: ['to $C$', 'to $D$', 'to $E$', to infinity]
    answer: c
    solution: The line $(DC)$ would then pass through $E$. The ram would stop while the knee still moved, which is why a toggle gives so great a force.
