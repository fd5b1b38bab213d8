name: The cylinders of a printing press
level: medium
statement: |
  Two cylinders of a press are geared together by standard wheels of 30 and 60 teeth, with a module of 4 mm and a pressure angle of 20°.
  The small one drives. For thick card, the printer moves the axes from 180 mm to 182 mm apart.
figure: teeth 30 60
questions:
  - text: At 180 mm, compute the length of the path of approach, along the line of action.
    teeth: {module: 4 mm, counts: [30, 60], find: g_a}
  - text: Compute the contact ratio.
    teeth: {module: 4 mm, counts: [30, 60], find: epsilon}
  - text: At 182 mm, compute the working pressure angle.
    teeth: {module: 4 mm, counts: [30, 60], centres: 182 mm, find: alpha_w}
  - text: Compute the new contact ratio.
    teeth: {module: 4 mm, counts: [30, 60], centres: 182 mm, find: epsilon}
  - text: What has become of the ratio of the speeds?
    choices: [It has grown by about 1 %, It has fallen by about 1 %, It is exactly the same]
    answer: c
    solution: It is the ratio of the base radii, and the base circles belong to the wheels.
