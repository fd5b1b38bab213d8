name: Dome of a submersible
level: exam
statement: |
  The window of a submersible is a half sphere of centre $O$ and radius $R$, on the side $z \geq 0$. The sea presses on it with a
  pressure $p$, the same everywhere. In spherical coordinates, $\psi$ is measured from $\vec z_0$.
mechanism:
  constants: {p: 30 bar, R: 400 mm}
  bodies: {0: {name: hull, points: [O]}, 1: {name: dome, points: [O]}}
  joints: [{between: [0, 1], type: fixed, at: O}]
  actions: [{name: sea, body: 1, at: O, over: {r: R, theta: 0..2*pi, psi: 0..pi/2}, pressure: p}]
figure: "shape {r: R, theta: 0..2*pi, psi: 0..pi/2}"
questions:
  - {text: Find the area of the dome., size: {r: R, theta: 0..2*pi, psi: 0..pi/2}}
  - text: Find the resultant of the pressure.
    ask: F(sea)
    hints: ['Each element takes $-p\,\mathrm dS\,\vec e_r$. By symmetry, only its part along $\vec z_0$ is left in the sum.']
    mistakes: {"-2*pi*p*R^2*z0": 'That is the pressure times the area, which holds on a flat surface only. Here the small forces are not parallel.'}
  - {text: Find its moment at $O$., ask: "M(O,sea)"}
  - text: The glass is thin and of even thickness. Find $\overrightarrow{OG}$, where $G$ is its centre of gravity.
    centroid: {r: R, theta: 0..2*pi, psi: 0..pi/2}
  - {text: 'How large is the force of the sea?', let: {f: F(sea)}, answer: abs(f), form: number, unit: kN}
