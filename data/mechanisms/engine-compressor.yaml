name: Engine-compressor
description: >
  The four-stroke engine and air compressor of A. Hamlati's thesis (Blida, 1990), annex 3. FI runs clockwise from the upward vertical.
  The annex is garbled, and this is the reading taken. Centres are measured from a dyad's inner pin, as in the other annexes, and the
  crank's from O. The engine's gas fills 30 mm of the bore at the top. Its compression has no exponent, as printed, which with a
  doubling at ignition and an expansion in 1.25 ends near the printed exhaust pressure. The compressor's clearance is 15 mm, or 7.2 %
  of its stroke, which opens the valves at the printed angles. The atmosphere presses on the back of both pistons.
plane: z
constants:
  {r: 210 mm, L2: 840 mm, k: 570 mm, L4: 290 mm, L5: 320 mm, c: 160 mm, L6: 480 mm, a: 210 mm, b: 310 mm, d: 360 mm,
   p0: 1.013 bar, pe: 30.4 bar, pc: 6.08 bar, Se: 0.0962 m2, Sc: 0.025 m2, f: 0.08, fp: 0.107, rp: 35 mm, omega: 83.73 rad/s}
variables: {FI: 300 deg, alpha: -12 deg, se: 925 mm, beta: -68 deg, psi: 12 deg, gamma: -1 deg, sc: 760 mm}
inputs: [FI]
outputs: [sc, se]
gravity: -9.81*y0
bodies:
  0: {name: frame, points: [O, P, Q]}
  1: {name: crank, points: [O, A, G1], mass: 12, centre: G1, inertia: 0.05}
  2: {name: engine rod, points: [A, B, E, G2], mass: 15, centre: G2, inertia: 1.8}
  3: {name: engine piston, points: [B], mass: 20, centre: B}
  4: {name: link, points: [E, F, G4], mass: 3.5, centre: G4, inertia: 0.085}
  5: {name: rocker, points: [P, F, H, G5], mass: 10, centre: G5, inertia: 0.576}
  6: {name: compressor rod, points: [H, K, G6], mass: 7, centre: G6, inertia: 0.322}
  7: {name: compressor piston, points: [K], mass: 12, centre: K}
bases:
  - {basis: 1, from: 0, about: z, by: -FI}
  - {basis: 2, from: 0, about: z, by: alpha}
  - {basis: 3, from: 0}
  - {basis: 4, from: 0, about: z, by: beta}
  - {basis: 5, from: 0, about: z, by: psi}
  - {basis: 6, from: 0, about: z, by: gamma}
  - {basis: 7, from: 0}
vectors:
  OA: r*y1
  OG1: 0.168*y1
  AB: L2*y2
  AE: k*y2
  G2B: 0.546*y2
  OB: se*y0
  EF: L4*x4
  G4F: 0.105*x4
  OP: -a*x0 + b*y0
  PF: L5*x5
  G5F: 0.24*x5
  HP: c*x5
  HK: L6*y6
  G6K: 0.264*y6
  QO: d*x0
  QK: sc*y0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0, friction: fp, radius: 0.04}
  - {between: [1, 2], type: revolute, at: A, axis: z0, friction: fp, radius: rp}
  - {between: [2, 3], type: revolute, at: B, axis: z0, friction: fp, radius: rp}
  - {between: [0, 3], type: prismatic, axis: y0, friction: f}
  - {between: [2, 4], type: revolute, at: E, axis: z0, friction: fp, radius: rp}
  - {between: [4, 5], type: revolute, at: F, axis: z0, friction: fp, radius: rp}
  - {between: [0, 5], type: revolute, at: P, axis: z0, friction: fp, radius: rp}
  - {between: [5, 6], type: revolute, at: H, axis: z0, friction: fp, radius: rp}
  - {between: [6, 7], type: revolute, at: K, axis: z0, friction: fp, radius: rp}
  - {between: [0, 7], type: prismatic, axis: y0, friction: f}
actions:
  - {name: engine gas, body: 3, at: B, force: -(pe - p0)*Se*y0}
  - {name: compressed air, body: 7, at: K, force: -(pc - p0)*Sc*y0}
  - {name: shaft, body: 1, moment: -Cm*z0}
unknowns: [Cm]
cycle:
  speed: omega
  irregularity: 1/80
  turns: 2
  loads:
    pe:
      - {against: angle, of: se, to: 180 deg, value: 0.9*p0}
      - {against: angle, from: 180 deg, to: 360 deg, value: p0*(2*r + 0.03)/(r + L2 + 0.03 - se)}
      - {against: angle, from: 360 deg, to: 540 deg, value: pe*(0.034/(r + L2 + 0.03 - se))^1.25, at-most: pe}
      - {against: angle, from: 540 deg, value: 1.15*p0}
    pc:
      - {while: rising, value: p0*(1.072/(1.072 - stroke))^1.35, at-most: pc}
      - {while: falling, value: pc*(0.072/(1.072 - stroke))^1.35, at-least: p0}
