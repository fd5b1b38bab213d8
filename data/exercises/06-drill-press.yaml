name: Read the diagram of a drill press
level: easy
statement: |
  The head 1 of a drill press swings round its column 0 and can be raised along it. The quill 2 slides down, without turning, when the operator pulls the
  lever, and the spindle 3 turns inside the quill. Name each joint with its point and its direction, as in `revolute (A, x0)`.
mechanism:
  name: Drill press
  constants: {a: 200 mm, h: 110 mm}
  bodies:
    0: {name: column, points: [A]}
    1: {name: head}
    2: {name: quill}
    3: {name: spindle}
  vectors: {AB: a*y0, BC: -h*z0}
  joints:
    - {between: [0, 1], type: cylindrical, at: A, axis: z0}
    - {between: [1, 2], type: prismatic, at: B, axis: z0}
    - {between: [2, 3], type: revolute, at: C, axis: z0}
given: [vectors]
questions:
  - text: What is the joint between the column 0 and the head 1?
    ask: equivalent(1/0)
    hints: [The statement gives it two motions that are independent of each other.]
  - text: What is the joint between the head 1 and the quill 2?
    ask: equivalent(2/1)
  - text: What is the joint between the quill 2 and the spindle 3?
    ask: equivalent(3/2)
  - text: How many kinematic unknowns do the three joints have in all?
    ask: unknowns
