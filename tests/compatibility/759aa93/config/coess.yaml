# Schreiber, Hening and Nguyen. Coevolution of patch selection in stochastic environments. Preprint.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
coess:

  # Figure 1: sink use and density when the source fluctuates for prey or for predator.
  fig1:
    attack: 0.01                              # [paper] attack rate of the predator, a
    conversion: 0.5                           # [paper] predators born per prey eaten, c
    death: 0.1                                # [paper] death rate of the predator, d
    self_limitation: 1e-06                    # [paper] competition within each species, epsilon
    source_growth: 0.5                        # [paper] growth rate of the prey in the source, r_source
    sink_loss: 0.1                            # [paper] rate at which the prey declines in the sink, r_sink
    prey_variance: {start: 0, stop: 2, points: 201}  # [our choice] variances of the prey's growth rate in the source, v_prey
    predator_variance: {start: 0, stop: 2, points: 201}  # [our choice] variances of the predator's growth rate in the source, v_pred
    replicator_time: 2000                     # [paper] time for which patch choice evolves, as a check on the solver

  # Figure 2: who uses the sink when the source fluctuates for both prey and predator.
  fig2:
    attack: 0.01                              # [paper] attack rate of the predator, a
    conversion: 0.5                           # [paper] predators born per prey eaten, c
    death: 0.1                                # [paper] death rate of the predator, d
    self_limitation: 1e-06                    # [paper] competition within each species, epsilon
    source_growth: 0.5                        # [paper] growth rate of the prey in the source, r_source
    sink_loss: 0.1                            # [paper] rate at which the prey declines in the sink, r_sink
    prey_variance: {start: 0, stop: 2, points: 161}  # [our choice] variances of the prey's growth rate in the source, v_prey
    predator_variance: {start: 0, stop: 2, points: 161}  # [our choice] variances of the predator's growth rate in the source, v_pred

  # Figure 3: densities of predator and prey along a row of patches, noisiest in the middle.
  fig3:
    attack: 0.01                              # [paper] attack rate of the predator, a
    conversion: 0.5                           # [paper] predators born per prey eaten, c
    death: 0.1                                # [paper] death rate of the predator, d
    self_limitation: 1e-05                    # [paper] competition within each species, epsilon
    patches: 40                               # [paper] number of patches, k
    growth: 0.1                               # [paper] growth rate of the prey, r
    peak_variance: 3                          # [paper] environmental variance at the centre; at position z it is exp(-z^2) times this
    half_length: 3                            # [paper] distance from the centre of the row to either end, z
    correlation: [0, 0.5, 0.9]                # [our choice] correlations between the fluctuations of neighbouring patches, rho; one panel each

  # Figure 4: overlap and density of two competitors, each superior in half of the patches.
  fig4:
    high_growth: 1                            # [paper] growth rate where a species is superior, r with a bar above
    low_growth: 0.9                           # [paper] growth rate where a species is inferior, r with a bar below; panels A and B
    variance: 1                               # [paper] environmental variance, v; panels C and D
    patches: [4, 10, 20]                      # [our choice] numbers of patches, k; one series each
    variances: {start: 0, stop: 2, points: 41}  # [our choice] environmental variances, v; panels A and B
    differences: {start: 0.02, stop: 0.8, points: 40}  # [our choice] differences in growth rate between the two species, delta r; panels C and D

  # Figure 5: the ranges of three competitors along a gradient, without and with noise.
  fig5:
    patches: 40                               # [paper] number of patches, k
    optima: [1, 0, -1]                        # [paper] position at which each species grows best, z
    peak_growth: 0.1                          # [paper] birth rate at a species' best position; at a distance x it is exp(-x^2) times this
    loss: 0.01                                # [paper] per-capita death rate in every patch
    half_length: 4                            # [paper] distance from the centre of the gradient to either end, z
    competition: 0.001                        # [paper] strength of competition within and between species, -a
    variance: 0.75                            # [paper] environmental variance, sigma^2; panel C
    replicator_time: 2000                     # [our choice] time for which patch choice evolves, as a check on the solver; as in Figure 1

  # Figure 6: two competitors' patch use, as a trade-off between mean growth and variance.
  fig6:
    growth_1: [1.4, 1.3, 1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5]  # [our choice] growth rate of species 1 in each patch, r_1
    growth_2: [0.6, 0.5, 0.8, 0.7, 1.0, 0.9, 1.2, 1.1, 1.4, 1.3]  # [our choice] growth rate of species 2 in each patch, r_2
    variance: [1.6, 0.8, 1.2, 0.6, 1.4, 1.0, 0.7, 1.5, 0.9, 1.8]  # [our choice] environmental variance in each patch, sigma^2; patches fluctuate independently
    competition: 0.01                         # [our choice] strength of competition within and between species, -a

  # Our added figure: simulated densities and invasion rates against the paper's predictions.
  simulation:
    communities: 6                            # [our choice] random communities of each kind: one species, competitors, predator and prey
    duration: 4000                            # [our choice] time for which a community is simulated, after a burn-in one twentieth as long
    step: 0.05                                # [our choice] time step, after which individuals are redistributed over the patches
    mutant_time: 200                          # [our choice] time for which mutants that choose patches differently are simulated; panel C
    mutant_runs: 20                           # [our choice] number of runs with each mutant; panel C
    seed: 0                                   # [our choice] seed of the random numbers

  # Checks of the paper's general results on random communities of two species.
  theory:
    cases: 100                                # [our choice] random communities of each kind: competitors, and predator and prey
    patches: [2, 3, 5, 8]                     # [our choice] numbers of patches, k, taken in turn
    enumerated: 15                            # [our choice] three-patch communities of each kind searched for a second outcome of coevolution
    seed: 0                                   # [our choice] seed of the random numbers
