name: Drawing press
description: >
  The drawing press of A. Hamlati's thesis (Blida, 1990), annex 2. FI runs clockwise from the upward vertical.
  The sheet pushes the slide up while it descends, over the lowest 40 % of its stroke.
plane: z
constants: {r: 100 mm, L2: 320 mm, L3: 300 mm, c: 420 mm, L4: 110 mm, a: 160 mm, b: 290 mm, d: 250 mm, F: 36 kN, f: 0.08, fp: 0.107, rp: 35 mm, omega: 5.23 rad/s}
variables: {FI: 60 deg, alpha: 85 deg, psi: 15 deg, chi: -88 deg, s: 290 mm}
inputs: [FI]
outputs: [s]
gravity: -9.81*y0
bodies:
  0: {name: frame, points: [O, P, H]}
  1: {name: crank, points: [O, A], mass: 50, centre: O, inertia: 2}
  2: {name: coupler, points: [A, B, G2], mass: 9, centre: G2, inertia: 0.10}
  3: {name: rocker, points: [P, B, C, G3], mass: 12, centre: G3, inertia: 0.20}
  4: {name: link, points: [C, D, G4], mass: 30, centre: G4, inertia: 1.1}
  5: {name: slide, points: [D]}
bases:
  - {basis: 1, from: 0, about: z, by: -FI}
  - {basis: 2, from: 0, about: z, by: alpha}
  - {basis: 3, from: 0, about: z, by: psi}
  - {basis: 4, from: 0, about: z, by: chi}
  - {basis: 5, from: 0}
vectors:
  OA: r*y1
  AB: L2*x2
  AG2: L2/2*x2
  OP: -a*x0 + b*y0
  PB: L3*x3
  PC: c*x3
  PG3: c/2*x3
  CD: L4*x4
  CG4: L4/2*x4
  OH: d*x0
  HD: s*y0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0, friction: fp, radius: 0.04}
  - {between: [1, 2], type: revolute, at: A, axis: z0, friction: fp, radius: rp}
  - {between: [2, 3], type: revolute, at: B, axis: z0, friction: fp, radius: rp}
  - {between: [0, 3], type: revolute, at: P, axis: z0, friction: fp, radius: rp}
  - {between: [3, 4], type: revolute, at: C, axis: z0, friction: fp, radius: rp}
  - {between: [4, 5], type: revolute, at: D, axis: z0, friction: fp, radius: rp}
  - {between: [0, 5], type: prismatic, axis: y0, friction: f}
actions:
  - {name: drawing force, body: 5, at: D, force: F*y0}
  - {name: motor, body: 1, moment: -Cm*z0}
unknowns: [Cm]
cycle:
  speed: omega
  irregularity: 1/6
  loads:
    F: {while: falling, times: F, table: [[0, 0], [0.1, 0.9], [0.3, 1], [0.4, 0]]}
