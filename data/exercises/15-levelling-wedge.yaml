name: Levelling wedge
level: exam
statement: |
  The foot 2 of a machine carries the weight $P$ and slides vertically. It rests on a wedge 1 of slope $\alpha$, pushed under it with the force $-F\,\vec x_0$.
  Both guides are perfect; the sloping contact has the coefficient of friction $f$.
mechanism:
  plane: z
  constants: {a: 70 mm, h: 30 mm, c: 60 mm, alpha: 14 deg, P: 12 kN, f: 0.15}
  bodies:
    0: {name: base, points: [O]}
    1: {name: wedge, points: [I, A], outline: {x: -a..a, y: -h..x*tan(alpha)}}
    2: {name: foot, points: [I, B], outline: {x: -a/3..a/3, y: x*tan(alpha)..c}}
  bases: [{basis: 3, from: 0, about: z, by: alpha}]
  vectors: {OA: a*x0 + h/2*y0, OI: h*y0, IB: c*y0}
  joints:
    - {between: [0, 1], type: prismatic, at: O, axis: x0}
    - {between: [1, 2], type: planar, at: I, normal: y3, friction: f}
    - {between: [0, 2], type: prismatic, at: B, axis: y0}
  actions: [{name: machine, body: 2, at: B, force: -P*y0}, {name: screw, body: 1, at: A, force: -F*x0}]
  unknowns: [F]
figure: loads
questions:
  - {text: Find the force that starts to raise the machine., ask: max(F)}
  - {text: Find the force below which the wedge is squeezed out., ask: min(F)}
  - {text: 'The slope is reduced to 5°. Find that least force again, in numbers.', ask: min(F), at: {alpha: 5 deg}}
  - text: What does its sign mean?
    choices: [The wedge shoots out, 'The wedge stays by itself, and must be pulled out', The model fails]
    answer: b
    solution: With $\tan\alpha \lt f$ the range of forces that hold includes zero. The wedge is self-locking.
