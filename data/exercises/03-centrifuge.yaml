name: A centrifuge for pilots
level: exam
statement: |
  The arm 1 turns about the vertical. At its end the gondola 2 swings about $(A, \vec y_1)$. The pilot's chest is at $G$, and their spine lies along $\vec z_2$.
mechanism: pilot-centrifuge
at: {theta: -35 deg}
figure: [diagram, bases]
questions:
  - ask: Omega(2/0)
  - ask: V(G,2/0)
  - ask: Gamma(G,2/0)
  - text: 'The arm turns steadily at 25 rpm, and the gondola has settled at $\theta = -80°$. Find the acceleration $\vec\Gamma(G, 2/0)\cdot\vec z_2$ along the spine.'
    ask: Gamma(G,2/0) . z2
    at: {theta: -80 deg, psi': 25 rpm}
