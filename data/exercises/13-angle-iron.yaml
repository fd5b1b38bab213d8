name: Angle iron and wire hook
level: easy
statement: |
  The section of an angle iron is an L. Its foot has the length $a$ along $\vec x_0$, its upright the height $b$ along $\vec y_0$,
  and both have the thickness $e$. The outer corner is $O$.
constants: {a: 60 mm, b: 90 mm, e: 10 mm, R: 50 mm}
figure: "shape [{x: 0..a, y: 0..e}, {x: 0..e, y: e..b}]"
questions:
  - text: Find the area of the section.
    size: [{x: 0..a, y: 0..e}, {x: 0..e, y: e..b}]
    hints: [Cut it into two rectangles. Do not count the corner twice.]
  - text: Find $\overrightarrow{OG}$, where $G$ is its centroid, with the given values.
    centroid: [{x: 0..a, y: 0..e}, {x: 0..e, y: e..b}]
    form: number
  - text: A thin wire is bent into a half circle of centre $O$ and radius $R$, on the side $y \geq 0$. Find $\overrightarrow{OG}$ for the wire.
    centroid: {r: R, theta: 0..pi}
    hints: ['A wire is a line: its element is $R\,\mathrm d\theta$.']
