name: A worn pinion to replace
level: easy
statement: |
  The pinion of an old lathe must be made again. You count 23 teeth, and a calliper gives 62.5 mm across their tips.
  It drives a wheel of 58 teeth. Both have standard teeth, with a pressure angle of 20°.
figure: teeth 23 58
questions:
  - text: Find the module.
    answer: 2.5 mm
    solution: The tip diameter is $m\,(Z + 2)$, so $m = 62.5/25$.
    mistakes: {2.717 mm: 'That divides by $Z$. The tips stand one module outside the pitch circle, on each side.'}
  - text: Compute the radius of the pinion’s root circle.
    teeth: {module: 2.5 mm, counts: [23], find: r_f}
  - text: Compute the radius of its base circle.
    teeth: {module: 2.5 mm, counts: [23], find: r_b}
  - text: Compute the distance between the two axes.
    teeth: {module: 2.5 mm, counts: [23, 58], find: a}
