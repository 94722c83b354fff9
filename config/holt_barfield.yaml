# Holt and Barfield (2003). Impacts of temporal variation on apparent competition and coexistence in open ecosystems. Oikos 101:49-58.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
holt_barfield:

  # Figure 2: mean predator density against the amplitude of variation.
  fig2:
    a2: 0.2                                   # [paper] attack rate of the predator on prey 2, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of prey 2, r2
    b2: 1                                     # [paper] predators born for each prey 2 eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] rate at which prey 2 immigrates, I
    d2: 0                                     # [paper] density dependence of prey 2, d2
    forced: [a2, r2, b2, m, I]                # [our choice] parameters varied in turn; the paper may not draw b2
    frequency: [0.06, 0.24]                   # [paper] cycles a unit of time, f, one panel each
    amplitude: {start: 0, stop: 0.9, points: 19}  # [our choice] greatest relative swing of the parameter, x

  # Figure 3: the predator through time.
  fig3:
    a2: 0.2                                   # [paper] attack rate of the predator on prey 2, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of prey 2, r2
    b2: 1                                     # [paper] predators born for each prey 2 eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] rate at which prey 2 immigrates, I
    d2: 0                                     # [paper] density dependence of prey 2, d2
    amplitude: 0.5                            # [paper] greatest relative swing of the attack rate, x
    frequency: 0.06                           # [paper] cycles of the attack rate a unit of time, f
    settling_cycles: 18                       # [our choice] cycles run before drawing
    cycles: 3                                 # [our choice] cycles drawn

  # Figure 4: mean predator density against the frequency of variation.
  fig4:
    a2: 0.2                                   # [paper] attack rate of the predator on prey 2, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of prey 2, r2
    b2: 1                                     # [paper] predators born for each prey 2 eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] rate at which prey 2 immigrates, I
    d2: [0, 0.04]                             # [paper] density dependence of prey 2, d2, one panel each
    forced: [a2, r2, b2, m, I]                # [our choice] parameters varied in turn; the paper may not draw b2
    amplitude: 0.8                            # [paper] greatest relative swing of the parameter, x
    frequency: {start: 0.001, stop: 10, points: 201, scale: log}  # [our choice] cycles a unit of time, f

  # Random communities near the paper's, followed by a plain integrator of their own.
  direct:
    a2: 0.2                                   # [paper] attack rate of the predator on prey 2, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of prey 2, r2
    b2: 1                                     # [paper] predators born for each prey 2 eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] rate at which prey 2 immigrates, I
    spread: 0.2                               # [our choice] greatest relative departure of each mean from the paper's value
    greatest_d2: 0.03                         # [our choice] greatest density dependence of prey 2, d2
    least_margin: 0.02                        # [our choice] least relative distance of r1 from its threshold
    handling_share: 0.2                       # [our choice] share of its time that a saturating predator spends handling prey
    invasions: 150                            # [our choice] number of random invasions of each of three kinds
    pairs: 300                                # [our choice] number of communities run with and without saturation
    settling_windows: 3                       # [our choice] stretches of 100 units of time that pass before an invasion is measured
    steps: 1000                               # [our choice] steps in 100 units of time
    seed: 0                                   # [our choice] seed of the random numbers

  # The paper's algebra, set against simulation of constant and slowly varying models.
  theory:
    a2: 0.2                                   # [paper] attack rate of the predator on prey 2, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of prey 2, r2
    b2: 1                                     # [paper] predators born for each prey 2 eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] rate at which prey 2 immigrates, I
    d2: 0.02                                  # [our choice] density dependence of prey 2, d2
    strong_d2: 0.04                           # [our choice] stronger density dependence, as in Figure 4B
    amplitude: 0.3                            # [our choice] greatest relative swing, x; the moving equilibrium stays positive
    small_amplitude: 0.1                      # [our choice] the small swing at which Eqs. 4-5 are tried
    frequency: 0.0005                         # [our choice] cycles a unit of time in slow variation, f
    cases: 200                                # [our choice] number of random constant environments
    seed: 0                                   # [our choice] seed of the random numbers
