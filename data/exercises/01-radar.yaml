name: A radar echo
level: medium
statement: |
  A radar stands at the origin, with $\vec z$ upward. An aircraft is at $x = -3$ km, $y = -\sqrt3$ km and $z = 2$ km.
  Give distances as numbers of kilometres, with no unit, and angles between $-\pi$ and $\pi$.
questions:
  - text: Find the distance $r$ from the radar to the point of the ground under the aircraft, in kilometres, exactly.
    calculate: sqrt(3^2 + 3)
  - text: 'Find the azimuth $\theta$, measured from $\vec x$ toward $\vec y$.'
    solutions: cos(theta) = -3/sqrt(12) and sin(theta) = -sqrt(3)/sqrt(12)
    hints: ['Both $x$ and $y$ are negative: in which quarter of the circle is the point?']
  - text: Find the distance $\rho$ to the aircraft, in kilometres.
    calculate: sqrt(12 + 2^2)
  - text: 'Find the angle $\varphi$ between the vertical and the beam.'
    solutions: cos(phi) = 2/4 and sin(phi) = sqrt(12)/4
