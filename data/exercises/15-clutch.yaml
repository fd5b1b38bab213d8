name: Disc clutch and cone clutch
level: medium
statement: |
  The lining of a clutch is a ring between the radii $a$ and $b$. A spring presses it with the axial force $N$; the coefficient of friction is $f$.
  Call $C$ the torque at which it slips.
constants: {b: 110 mm, a: 75 mm, f: 0.3, p: 2 bar, k: 18 kN/m, alpha: 12 deg}
figure: "shape {r: a..b, theta: 0..2*pi}"
given: none
questions:
  - text: On a new lining the pressure $p$ is uniform. Find $C/N$.
    friction-torque: {over: {r: a..b, theta: 0..2*pi}, pressure: p, friction: f}
  - text: The outer edge slips faster and wears first, until the pressure becomes $k/r$. Find $C/N$ for the worn lining.
    friction-torque: {over: {r: a..b, theta: 0..2*pi}, pressure: k/r, friction: f}
  - text: Which transmits more, for the same spring?
    choices: [The new lining, The worn lining, They are equal]
    answer: a
    solution: Wear moves the pressure toward the centre, where the lever is shorter. The difference is small, about 1 % for usual radii.
  - text: The worn lining is now a cone between the same radii, whose surface makes the angle $\alpha$ with the axis. By what is $C/N$ multiplied?
    answer: 1/sin(alpha)
    solution: Only the axial part of the pressure, $p\sin\alpha$, balances the spring, but the whole of it rubs.
