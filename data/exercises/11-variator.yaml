name: A disc and roller variator
level: medium
statement: |
  On a snow blower, the engine turns the disc 1 about $(O, \vec z_0)$. A rubber roller 2, of radius $r$, presses on its face at $I$ and
  drives the wheels. A lever sets the distance $d$ from $I$ to the axis of the disc.
mechanism:
  name: Disc and roller variator
  constants: {d: 70 mm, r: 45 mm, e: 60 mm}
  variables: {alpha: 25 deg, beta: 39 deg}
  inputs: [alpha, beta]
  bodies:
    0: {name: frame, points: [O, A]}
    1: {name: disc, points: [O]}
    2: {name: roller, points: [A, C]}
  bases:
    - {basis: 1, from: 0, about: z, by: alpha}
    - {basis: 2, from: 0, about: y, by: beta}
  vectors: {OI: d*y0, IC: r*z0, CA: e*y0}
  joints:
    - {between: [0, 1], type: revolute, at: O, axis: z0}
    - {between: [0, 2], type: revolute, at: A, axis: y0}
    - {between: [1, 2], type: sphere-plane, at: I, normal: z0}
questions:
  - text: Suppose first that the roller may slip. Find its sliding velocity on the disc, $\vec V(I, 2/1)$.
    ask: sliding(2/1)
  - text: Write the condition for no slip, as an equation between $\dot\alpha$ and $\dot\beta$.
    answer: r*beta' = d*alpha'
    solution: Set the sliding velocity to zero. The ratio $\dot\beta/\dot\alpha = d/r$ varies smoothly with $d$, and changes sign when the roller crosses the centre.
  - text: Find the spinning vector of 2 on 1.
    ask: spinning(2/1)
  - text: Find the rolling vector of 2 on 1.
    ask: rolling(2/1)
  - text: The roller is in fact a few millimetres wide. Why does it wear even when it does not slip at $I$?
    choices: [The rolling makes its edges slide, The spinning makes its edges slide, Its edges do not slide]
    answer: b
    solution: The contact is a short line along $\vec y_0$. Spinning about $\vec z_0$ moves every point of that line but $I$ in the tangent plane.
