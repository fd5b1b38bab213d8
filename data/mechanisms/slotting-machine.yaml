name: Whitworth slotting machine
description: The pivot B lies inside the crank's circle, so the slotted link turns fully. The tool cuts while s rises, in its middle 70 %.
plane: z
constants: {r: 125 mm, e: 50 mm, c: 100 mm, L: 350 mm, m: 25 kg, P: 3000 N, f: 0.1}
variables: {theta: 40 deg, psi: 54 deg, mu: 160 mm, chi: 13 deg, s: 280 mm}
inputs: [theta]
outputs: [s]
bodies:
  0: {name: frame, points: [O, B]}
  1: {name: crank, points: [O, A], inertia: 0.5}
  2: {name: block, points: [A]}
  3: {name: slotted link, points: [B, C]}
  4: {name: rod, points: [C, D]}
  5: {name: ram, points: [D], mass: m, centre: D}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 3, from: 0, about: z, by: psi}
  - {basis: 2, from: 3}
  - {basis: 4, from: 0, about: z, by: chi}
  - {basis: 5, from: 0}
vectors: {BO: e*y0, OA: r*x1, BA: mu*x3, CB: c*x3, CD: L*x4, BD: s*x0}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0, friction: f, radius: 0.025}
  - {between: [1, 2], type: revolute, at: A, axis: z0, friction: f, radius: 0.015}
  - {between: [3, 2], type: prismatic, axis: x3, friction: f}
  - {between: [0, 3], type: revolute, at: B, axis: z0, friction: f, radius: 0.025}
  - {between: [3, 4], type: revolute, at: C, axis: z0, friction: f, radius: 0.015}
  - {between: [4, 5], type: revolute, at: D, axis: z0, friction: f, radius: 0.015}
  - {between: [0, 5], type: prismatic, axis: x0, friction: f}
actions:
  - {name: cutting force, body: 5, at: D, force: -P*x0}
  - {name: motor, body: 1, moment: Cm*z0}
unknowns: [Cm]
cycle:
  speed: 60 rpm
  irregularity: 1/25
  loads:
    P: {while: rising, from: 15 %, to: 85 %, value: P}
