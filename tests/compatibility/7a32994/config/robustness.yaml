# Each value is marked [paper] or [our choice]. README.md says how to change one.
robustness:

  # How the robustness target repeats stochastic simulations.
  seeds:
    count: 100                                # [our choice] seeds tried for each
