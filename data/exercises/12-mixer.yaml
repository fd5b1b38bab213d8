name: Two wheels for a dough mixer
level: easy
statement: |
  A shaft at 210 rpm must drive the hook of a dough mixer at exactly 60 rpm, through one pair of wheels of module 3 mm.
  The casing leaves about 150 mm between the axes.
questions:
  - text: How many teeth should the pinion have?
    teeth: {module: 3 mm, speeds: [210 rpm, 60 rpm], centres: 150 mm, find: Z1}
  - text: And the wheel?
    teeth: {module: 3 mm, speeds: [210 rpm, 60 rpm], centres: 150 mm, find: Z2}
  - text: Compute the distance between the axes.
    teeth: {module: 3 mm, speeds: [210 rpm, 60 rpm], centres: 150 mm, find: a}
    tolerance: 0.1 %
  - text: With standard 20° teeth, what is the smallest pinion that could mesh with this wheel without interference?
    teeth: {counts: [77], find: Z_min}
