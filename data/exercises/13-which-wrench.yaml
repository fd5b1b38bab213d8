name: What a joint transmits
level: medium
statement: |
  The quill 1 of a drill press can turn about the axis $(O, \vec z_0)$ of the frame 0, and slide along it.
  In the wrench of 0 on 1 at $O$, call $X$, $Y$, $Z$ the components of the force and $L$, $M$, $N$ those of the moment.
figure: none
questions:
  - text: Which components may be other than zero?
    set: [X, Y, L, M]
    solution: The joint is cylindrical. It allows a slide along $\vec z_0$ and a turn about it, so $Z$ and $N$ are zero, and the other four are unknown.
  - text: A key now stops the quill from turning. Which component is added?
    set: [N]
    solution: The joint becomes prismatic. The turn about $\vec z_0$ is forbidden, so the moment $N$ can be transmitted.
  - text: Without the key again, at which points does the wrench keep the form of question 1?
    choices: [At $O$ only, At every point of the axis, At every point of space]
    answer: b
    solution: Moving along the axis adds $\overrightarrow{PO} \wedge \vec R$, which has no part along $\vec z_0$. From a point off the axis it has one.
  - text: The quill is replaced by a right-handed screw of axis $(O, \vec z_0)$ and pitch $p$. What ties $N$ to $Z$?
    choices: ['$N = \frac{p}{2\pi} Z$', '$N = -\frac{p}{2\pi} Z$', '$Z = -\frac{p}{2\pi} N$', Nothing]
    answer: b
    solution: The screw advances by $p/2\pi$ for each radian. The power $N \omega + Z\,\frac{p}{2\pi}\,\omega$ must be zero.
