name: Shaper
description: >
  The shaper of A. Hamlati's thesis (Blida, 1990), annex 1. FI runs clockwise from the upward vertical.
  The tool cuts while the ram moves toward +x, between 10 % and 90 % of its stroke.
plane: z
constants: {r: 120 mm, e: 270 mm, L3: 490 mm, L4: 200 mm, h: 460 mm, P: 1800 N, m5: 40 kg, f: 0.08, fp: 0.107, rp: 35 mm, omega: 10.47 rad/s}
variables: {FI: 310 deg, psi: 15 deg, mu: 360 mm, chi: 4 deg, s: -325 mm}
inputs: [FI]
outputs: [s]
gravity: -9.81*y0
bodies:
  0: {name: frame, points: [O, B, H]}
  1: {name: crank, points: [O, A], inertia: 2}
  2: {name: block, points: [A]}
  3: {name: rocker, points: [B, C, G3], mass: 18, centre: G3, inertia: 0.43}
  4: {name: link, points: [C, D, G4], mass: 5, centre: G4, inertia: 0.04}
  5: {name: ram, points: [D], mass: m5, centre: D}
bases:
  - {basis: 1, from: 0, about: z, by: -FI}
  - {basis: 3, from: 0, about: z, by: psi}
  - {basis: 2, from: 3}
  - {basis: 4, from: 0, about: z, by: chi}
  - {basis: 5, from: 0}
vectors:
  OA: r*y1
  BO: e*y0
  BA: mu*y3
  BC: L3*y3
  BG3: 0.25*y3
  DC: L4*x4
  DG4: L4/2*x4
  BH: h*y0
  HD: s*x0
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0, friction: fp, radius: 0.04}
  - {between: [1, 2], type: revolute, at: A, axis: z0, friction: fp, radius: rp}
  - {between: [3, 2], type: prismatic, axis: y3, friction: f}
  - {between: [0, 3], type: revolute, at: B, axis: z0, friction: fp, radius: rp}
  - {between: [3, 4], type: revolute, at: C, axis: z0, friction: fp, radius: rp}
  - {between: [4, 5], type: revolute, at: D, axis: z0, friction: fp, radius: rp}
  - {between: [0, 5], type: prismatic, axis: x0, friction: f}
actions:
  - {name: cutting force, body: 5, at: D, force: -P*x0}
  - {name: motor, body: 1, moment: -Cm*z0}
unknowns: [Cm]
cycle:
  speed: omega
  irregularity: 1/30
  loads:
    P: {while: rising, from: 10 %, to: 90 %, value: P}
