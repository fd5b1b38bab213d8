name: The rotor of a gyroscope
level: easy
statement: |
  The outer ring 1 of a gyroscope turns by $\psi$, the inner ring 2 by $\theta$, and the rotor 3 spins by $\varphi$ about its axis $\vec z_2$.
variables: {psi: 20 deg, theta: 30 deg, phi: 40 deg}
bases:
  - {basis: 1, from: 0, about: z, by: psi}
  - {basis: 2, from: 1, about: x, by: theta}
  - {basis: 3, from: 2, about: z, by: phi}
figure: bases
questions:
  - ask: Omega(3/0)
  - {text: 'Find the derivative of $\vec z_2$, seen from the outer ring 1.', ask: 'd/dt(z2, 1)'}
  - {text: 'Find the derivative of $\vec z_2$, seen from 0.', ask: 'd/dt(z2, 0)'}
