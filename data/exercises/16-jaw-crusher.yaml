name: Jaw crusher
level: easy
statement: |
  The eccentric 1 lifts the pitman 2. The two toggles 3 and 4 then straighten, and swing the jaw 5 against the stone.
  The pitman and both toggles share the pin B.
mechanism: toggle-crusher
given: none
questions:
  - text: How many lower pairs has this linkage?
    answer: 7
    mistakes: {"6": "That is the number of pins. One of them carries three links."}
    solution: The pins O, A, P, C and Q are one pair each. The pin B joins three links, so it is two pairs.
  - text: Find its mobility $W$.
    ask: mobility
    hints: ["There are five moving links, and $W = 3n - 2p_1$."]
  - text: List its groups, with the eccentric as the driver.
    ask: structure
