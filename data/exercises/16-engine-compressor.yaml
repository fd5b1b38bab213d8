name: Engine and compressor
level: medium
statement: |
  The piston 3 of an engine turns the crank 1 through the rod 2. From the point E of that rod, the link 4 rocks the lever 5,
  which works the piston 7 of a compressor through the rod 6. For each driver, list the groups in solving order.
  Name a group that is not a dyad by its class.
mechanism: engine-compressor
given: none
questions:
  - {text: The driver is the crank 1., ask: structure}
  - {text: The driver is the engine's piston 3., ask: structure(3)}
  - text: The driver is the compressor's piston 7.
    ask: structure(7)
    hints: ["One dyad comes off as usual. After that, which pin of the rod 2 can you place?"]
