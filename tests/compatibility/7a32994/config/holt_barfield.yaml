# Holt and Barfield (2003). Impacts of temporal variation on apparent competition and coexistence in open ecosystems. Oikos 101:49-58.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
holt_barfield:

  # Figure 2: mean predator density against the amplitude of variation.
  fig2:
    a2: 0.2                                   # [paper] attack rate on prey 2
    r2: 0.4                                   # [paper] growth rate of prey 2
    b2: 1                                     # [paper] value of prey 2 as food
    m: 1                                      # [paper] mortality of the predator
    I: 1                                      # [paper] influx of prey 2
    d2: 0                                     # [paper] density dependence of prey 2
    forced: [a2, r2, b2, m, I]                # [our choice] varied in turn; the text never names b2
    frequency: [0.06, 0.24]                   # [paper] one panel each
    amplitude: {start: 0, stop: 0.9, points: 19}  # [our choice] x

  # Figure 3: the predator through time.
  fig3:
    a2: 0.2                                   # [paper] attack rate on prey 2
    r2: 0.4                                   # [paper] growth rate of prey 2
    b2: 1                                     # [paper] value of prey 2 as food
    m: 1                                      # [paper] mortality of the predator
    I: 1                                      # [paper] influx of prey 2
    d2: 0                                     # [paper] density dependence of prey 2
    amplitude: 0.5                            # [paper] of the attack rate
    frequency: 0.06                           # [paper] of the attack rate
    settling_cycles: 18                       # [our choice] cycles run before drawing
    cycles: 3                                 # [our choice] cycles drawn

  # Figure 4: mean predator density against the frequency of variation.
  fig4:
    a2: 0.2                                   # [paper] attack rate on prey 2
    r2: 0.4                                   # [paper] growth rate of prey 2
    b2: 1                                     # [paper] value of prey 2 as food
    m: 1                                      # [paper] mortality of the predator
    I: 1                                      # [paper] influx of prey 2
    d2: [0, 0.04]                             # [paper] density dependence of prey 2, one panel each
    forced: [a2, r2, b2, m, I]                # [our choice] varied in turn; the text never names b2
    amplitude: 0.8                            # [paper] x
    frequency: {start: 0.001, stop: 10, points: 201, scale: log}  # [our choice] f

  # The paper's algebra, set against simulation of slowly forced models.
  theory:
    a2: 0.2                                   # [paper] attack rate on prey 2
    r2: 0.4                                   # [paper] growth rate of prey 2
    b2: 1                                     # [paper] value of prey 2 as food
    m: 1                                      # [paper] mortality of the predator
    I: 1                                      # [paper] influx of prey 2
    d2: 0.02                                  # [our choice] density dependence of prey 2
    strong_d2: 0.04                           # [our choice] the same, as in Figure 4B
    amplitude: 0.3                            # [our choice] x; the moving equilibrium stays feasible
    small_amplitude: 0.1                      # [our choice] x, for the Taylor form
    frequency: 0.0005                         # [our choice] slow variation
    cases: 200                                # [our choice] random constant environments
    seed: 0                                   # [our choice] of the random numbers
