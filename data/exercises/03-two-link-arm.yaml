name: A two-link arm
level: medium
statement: |
  The angle $\varphi$ of the elbow is measured from the arm 1, as its motor measures it, and not from the ground.
mechanism: two-link-arm
questions:
  - ask: Omega(2/0)
  - ask: V(B,2/0)
  - ask: Gamma(B,2/0)
