name: Power hacksaw
description: An offset slider-crank. The blade cuts while the bow moves toward +x.
plane: z
constants: {r: 75 mm, L: 300 mm, e: 90 mm, m: 12 kg, J1: 0.05 kg.m2, F: 400 N}
variables: {theta: 50 deg, phi: -29 deg, s: 310 mm}
inputs: [theta]
outputs: [s]
bodies:
  0: {name: frame, points: [O, H]}
  1: {name: crank, points: [O, A], inertia: J1}
  2: {name: rod, points: [A, B]}
  3: {name: bow, points: [B], mass: m, centre: B}
bases:
  - {basis: 1, from: 0, about: z, by: theta}
  - {basis: 2, from: 0, about: z, by: phi}
  - {basis: 3, from: 0}
vectors: {OA: r*x1, AB: L*x2, HO: e*y0, HB: s*x0}
joints:
  - {between: [0, 1], type: revolute, at: O, axis: z0}
  - {between: [1, 2], type: revolute, at: A, axis: z0}
  - {between: [2, 3], type: revolute, at: B, axis: z0}
  - {between: [0, 3], type: prismatic, axis: x0}
actions:
  - {name: cutting force, body: 3, at: B, force: -F*x0}
  - {name: motor, body: 1, moment: Cm*z0}
unknowns: [Cm]
cycle:
  speed: 90 rpm
  irregularity: 1/20
  loads:
    F: {while: rising, value: F}
