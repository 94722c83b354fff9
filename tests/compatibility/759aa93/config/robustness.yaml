# Each value is marked [paper] or [our choice]. README.md says how to change one.
robustness:

  # Whether a verdict survives repeating its simulation with other random numbers.
  seeds:
    count: 100                                # [our choice] times that each random simulation is repeated, each with its own seed
