name: Checking a wheel with a calliper
level: medium
statement: |
  A wheel of 42 teeth, with a module of 3 mm and a pressure angle of 20°, comes back from the gear cutter. Its drawing shows no shift.
  Give lengths to a hundredth of a millimetre.
questions:
  - text: Compute $\operatorname{inv} 20°$.
    teeth: {module: 3 mm, counts: [42], find: inv_alpha}
  - text: Compute the span over 5 teeth.
    teeth: {module: 3 mm, counts: [42], over: 5, find: W}
    tolerance: 0.03 %
  - text: By how much does the span over 6 teeth exceed it?
    teeth: {module: 3 mm, counts: [42], find: p_b}
    tolerance: 0.2 %
  - text: The calliper reads 42.23 mm over 5 teeth. The wheel was cut with a shift after all. Find it, in modules.
    answer: 0.3
    tolerance: 5 %
    solution: A shift $x$ thickens the tooth by $2\,x\,m\tan\alpha$ on the pitch circle, so it adds $2\,x\,m\sin\alpha$ to the span. Here that is 0.61 mm.
