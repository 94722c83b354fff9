# Holt and Barfield (2003). Impacts of temporal variation on apparent competition and coexistence in open ecosystems. Oikos 101:49-58.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
holt_barfield:

  # Figure 2: mean predator density against how widely one parameter fluctuates.
  fig2:
    a2: 0.2                                   # [paper] attack rate of the predator on the immigrant prey, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of the immigrant prey, r2
    b2: 1                                     # [paper] predators born for each immigrant prey eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] prey that immigrate per unit time, I
    d2: 0                                     # [paper] density dependence of the immigrant prey, d2
    forced: [a2, r2, b2, m, I]                # [our choice] parameters that fluctuate, one curve for each; the paper may have no curve for b2
    frequency: [0.06, 0.24]                   # [paper] environmental cycles per unit time, f; one panel for each value
    amplitude: {start: 0, stop: 0.9, points: 19}  # [our choice] amplitude of the fluctuating parameter, as a fraction of its mean, x

  # Figure 3: predator density through time, as its attack rate rises and falls.
  fig3:
    a2: 0.2                                   # [paper] attack rate of the predator on the immigrant prey, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of the immigrant prey, r2
    b2: 1                                     # [paper] predators born for each immigrant prey eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] prey that immigrate per unit time, I
    d2: 0                                     # [paper] density dependence of the immigrant prey, d2
    amplitude: 0.5                            # [paper] amplitude of the attack rate, as a fraction of its mean, x
    frequency: 0.06                           # [paper] cycles of the attack rate per unit time, f
    settling_cycles: 18                       # [our choice] cycles simulated before the plot starts, to let the populations settle
    cycles: 3                                 # [our choice] cycles drawn

  # Figure 4: mean predator density against how fast one parameter fluctuates.
  fig4:
    a2: 0.2                                   # [paper] attack rate of the predator on the immigrant prey, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of the immigrant prey, r2
    b2: 1                                     # [paper] predators born for each immigrant prey eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] prey that immigrate per unit time, I
    d2: [0, 0.04]                             # [paper] density dependence of the immigrant prey, d2; one panel for each value
    forced: [a2, r2, b2, m, I]                # [our choice] parameters that fluctuate, one curve for each; the paper may have no curve for b2
    amplitude: 0.8                            # [paper] amplitude of the fluctuating parameter, as a fraction of its mean, x
    frequency: {start: 0.001, stop: 10, points: 201, scale: log}  # [our choice] environmental cycles per unit time, f

  # Checks of invasion and of saturating feeding, in random communities near the paper's.
  direct:
    a2: 0.2                                   # [paper] attack rate of the predator on the immigrant prey, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of the immigrant prey, r2
    b2: 1                                     # [paper] predators born for each immigrant prey eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] prey that immigrate per unit time, I
    spread: 0.2                               # [our choice] largest fraction by which a random community differs from each value above
    greatest_d2: 0.03                         # [our choice] upper limit on the density dependence of the immigrant prey, d2
    least_margin: 0.02                        # [our choice] smallest fraction by which the local prey's growth rate, r1, differs from its invasion threshold
    handling_share: 0.2                       # [our choice] share of its time that a saturating predator spends handling prey
    invasions: 150                            # [our choice] random invasions by the local prey, under each of three kinds of fluctuation
    pairs: 300                                # [our choice] communities run both with and without saturating feeding
    settling_windows: 3                       # [our choice] windows of 100 time units that pass before an invasion is measured
    steps: 1000                               # [our choice] integration steps per 100 time units
    seed: 0                                   # [our choice] seed of the random numbers

  # Checks of the paper's algebra by simulating constant and slowly varying environments.
  theory:
    a2: 0.2                                   # [paper] attack rate of the predator on the immigrant prey, a2
    r2: 0.4                                   # [paper] intrinsic growth rate of the immigrant prey, r2
    b2: 1                                     # [paper] predators born for each immigrant prey eaten, b2
    m: 1                                      # [paper] death rate of the predator, m
    I: 1                                      # [paper] prey that immigrate per unit time, I
    d2: 0.02                                  # [our choice] density dependence of the immigrant prey, d2
    strong_d2: 0.04                           # [our choice] stronger density dependence to compare with, d2; as in Figure 4B
    amplitude: 0.3                            # [our choice] amplitude of a parameter, as a fraction of its mean, x; equilibria must stay positive
    small_amplitude: 0.1                      # [our choice] smaller amplitude, x, for the approximations that assume little variation
    frequency: 0.0005                         # [our choice] environmental cycles per unit time when variation is slow, f
    cases: 200                                # [our choice] number of random constant environments
    forced_cases: 90                          # [our choice] number of random communities in which one parameter varies
    fast_frequency: 20                        # [our choice] environmental cycles per unit time when variation is fast, f
    seed: 0                                   # [our choice] seed of the random numbers
