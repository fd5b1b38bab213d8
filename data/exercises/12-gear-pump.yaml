name: The wheels of a gear pump
level: exam
statement: |
  A gear pump carries oil in the gaps of two equal wheels, so it wants few and large teeth. These have 11 teeth each, with a module of
  3 mm, and are cut by a standard 20° rack.
figure: teeth 11 11
questions:
  - text: What is the least number of teeth that this rack cuts with no undercut at all?
    teeth: {find: Z_min}
  - text: Compute the least shift that avoids undercut with 11 teeth.
    teeth: {module: 3 mm, counts: [11], find: x_min}
  - text: Both wheels are given a shift of 0.36. Compute the thickness of a tooth on the pitch circle.
    teeth: {module: 3 mm, counts: [11], shifts: [0.36], find: s}
  - text: Compute the working pressure angle, with no backlash.
    teeth: {module: 3 mm, counts: [11, 11], shifts: [0.36, 0.36], find: alpha_w}
    hints: ['Find $\operatorname{inv}\alpha_w$, then try a few angles between 25° and 30°.']
  - text: Compute the distance between the axes.
    teeth: {module: 3 mm, counts: [11, 11], shifts: [0.36, 0.36], find: a}
    tolerance: 0.3 %
  - text: Compute the contact ratio. Below 1, the oil would leak back between the teeth.
    teeth: {module: 3 mm, counts: [11, 11], shifts: [0.36, 0.36], find: epsilon}
