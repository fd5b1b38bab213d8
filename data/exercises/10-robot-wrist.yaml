name: A robot's wrist
level: medium
statement: |
  A wrist has three pivots in series between the forearm 0 and the gripper 3. Their centres $A$, $B$ and $C$ are all different, but
  their axes meet at $O$.
mechanism:
  name: Wrist
  constants: {a: 80 mm, b: 60 mm, c: 70 mm}
  bodies:
    0: {name: forearm, points: [A, O]}
    1: {name: fork}
    2: {name: yoke}
    3: {name: gripper}
  vectors: {OA: -a*z0, OB: b*y0, OC: c*x0}
  joints:
    - {between: [0, 1], type: revolute, at: A, axis: z0}
    - {between: [1, 2], type: revolute, at: B, axis: y0}
    - {between: [2, 3], type: revolute, at: C, axis: x0}
given: [vectors, joints]
questions:
  - text: At which point do all three twists keep their canonical form?
    choices: ['$A$', '$B$', '$C$', '$O$']
    answer: d
    solution: A pivot's form holds all along its axis, and $O$ is on each of the three.
  - text: Find the joint equivalent to the first two pivots. For a pinned-spherical joint, give the direction that it blocks.
    ask: equivalent(2/0)
  - text: Find the joint between the gripper and the forearm.
    ask: equivalent(3/0)
  - text: The middle pivot turns by 90°, which lays the last axis on the first. How many freedoms has the gripper then?
    answer: 2
    solution: The first and the last rotation add into one component. The wrist has lost a freedom at that pose, which is called gimbal lock.
