name: A turntable ladder
level: medium
statement: |
  On a fire engine 0, the turntable 1 slews by $\psi$, the cradle 2 is raised by $\theta$, and the ladder 3 extends to the length $\lambda$. A firefighter stands at its end $B$.
  As in many exam papers, the unit vectors are called $\vec\imath$, $\vec\jmath$, $\vec k$.
mechanism: fire-ladder
figure: [diagram, bases]
questions:
  - ask: V(B,3/0)
  - text: 'Find the vertical speed $\vec V(B, 3/0)\cdot\vec k_0$.'
    ask: V(B,3/0) . k0
  - text: 'The ladder is held at $\theta = 60°$ and $\lambda = 20$ m. It slews steadily at 1.5 rpm. Compute the component $\vec\Gamma(B, 3/0)\cdot\vec\jmath_1$ of the acceleration of the firefighter.'
    ask: Gamma(B,3/0) . j1
    at: {theta: 60 deg, lambda: 20 m, psi': 1.5 rpm}
