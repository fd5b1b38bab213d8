name: A rack railway
level: exam
statement: |
  A mountain railcar climbs by a pinion of $Z$ standard involute teeth, of module $m$ and pressure angle $\alpha$, on a rack between
  the rails. The motor puts the torque $C$ on the pinion, which turns at $\omega$.
constants: {Z: 18, m: 32 mm, alpha: 20 deg, omega: 15 rad/s, C: 12 kN.m}
questions:
  - text: Find the speed of the railcar.
    answer: m*Z*omega/2
    solution: The pitch circle, of radius $mZ/2$, rolls on the pitch line of the rack.
  - text: Find the force between two teeth, when one pair carries it all and there is no friction.
    answer: 2*C/(m*Z*cos(alpha))
    solution: It acts along the line of action, which passes at the base radius $r\cos\alpha$ from the axis.
  - text: Find the part of that force that tends to lift the pinion out of the rack.
    answer: 2*C*tan(alpha)/(m*Z)
    solution: It is the component square to the pitch line, $F\sin\alpha$.
  - text: Compute the contact ratio.
    teeth: {module: 32 mm, counts: [18], mate: rack, find: epsilon}
  - text: Find the sliding speed where the tip of the rack first touches the pinion.
    answer: omega*m/sin(alpha)
    solution: Seen from the rack, the pinion turns about the pitch point $I$ at $\omega$. The contact starts at $m/\sin\alpha$ from $I$.
  - text: The wheels of the railcar wear, and the pinion sinks by 3 mm toward the rack. What happens to the distance covered in one turn?
    choices: [It falls, It grows, It stays the same]
    answer: c
    solution: Each tooth still advances the rack by one pitch. Against a rack, neither the pitch circle nor the pressure angle depends on the height.
