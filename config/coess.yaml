# Schreiber, Hening and Nguyen. Coevolution of patch selection in stochastic environments. Preprint.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
coess:

  # Figure 1: noise for the prey alone, or for the predator alone.
  fig1:
    attack: 0.01                              # [paper] attack rate of the predator, a
    conversion: 0.5                           # [paper] predators born for each prey eaten, c
    death: 0.1                                # [paper] death rate of the predator, d
    self_limitation: 1e-06                    # [paper] competition within each species, epsilon
    source_growth: 0.5                        # [paper] growth rate of the prey in the source, r_source
    sink_loss: 0.1                            # [paper] rate of loss of the prey in the sink, r_sink
    prey_variance: {start: 0, stop: 2, points: 201}  # [our choice] variances of the source for the prey, v_prey
    predator_variance: {start: 0, stop: 2, points: 201}  # [our choice] variances of the source for the predator, v_pred
    replicator_time: 2000                     # [paper] time for which strategies evolve under Eq. 8

  # Figure 2: noise for both.
  fig2:
    attack: 0.01                              # [paper] attack rate of the predator, a
    conversion: 0.5                           # [paper] predators born for each prey eaten, c
    death: 0.1                                # [paper] death rate of the predator, d
    self_limitation: 1e-06                    # [paper] competition within each species, epsilon
    source_growth: 0.5                        # [paper] growth rate of the prey in the source, r_source
    sink_loss: 0.1                            # [paper] rate of loss of the prey in the sink, r_sink
    prey_variance: {start: 0, stop: 2, points: 161}  # [our choice] variances of the source for the prey, v_prey
    predator_variance: {start: 0, stop: 2, points: 161}  # [our choice] variances of the source for the predator, v_pred

  # Figure 3: predator and prey along a gradient of variance.
  fig3:
    attack: 0.01                              # [paper] attack rate of the predator, a
    conversion: 0.5                           # [paper] predators born for each prey eaten, c
    death: 0.1                                # [paper] death rate of the predator, d
    self_limitation: 1e-05                    # [paper] competition within each species, epsilon
    patches: 40                               # [paper] number of patches, k
    growth: 0.1                               # [paper] growth rate of the prey, r
    peak_variance: 3                          # [paper] variance at the centre, which falls off as exp(-z^2)
    half_length: 3                            # [paper] distance from the centre to either end, in z
    correlation: [0, 0.5, 0.9]                # [our choice] correlation between neighbouring patches, rho; one panel each

  # Figure 4: two competitors in a symmetric landscape.
  fig4:
    high_growth: 1                            # [paper] growth rate where a species is superior, r with a bar above
    low_growth: 0.9                           # [paper] growth rate where it is inferior in A and B, r with a bar below
    variance: 1                               # [paper] environmental variance in C and D, v
    patches: [4, 10, 20]                      # [our choice] numbers of patches, k; one series each
    variances: {start: 0, stop: 2, points: 41}  # [our choice] environmental variances in A and B, v
    differences: {start: 0.02, stop: 0.8, points: 40}  # [our choice] differences in growth rate in C and D, delta r

  # Figure 5: three competitors along a gradient.
  fig5:
    patches: 40                               # [paper] number of patches, k
    optima: [1, 0, -1]                        # [paper] position at which each species grows best, z
    peak_growth: 0.1                          # [paper] birth rate at the optimum, which falls off as exp(-(z - optimum)^2)
    loss: 0.01                                # [paper] rate of loss in every patch
    half_length: 4                            # [paper] distance from the centre to either end, in z
    competition: 0.001                        # [paper] competition within and between species, -a
    variance: 0.75                            # [paper] environmental variance in C, sigma^2
    replicator_time: 2000                     # [our choice] time for which strategies evolve under Eq. 8, as in Figure 1

  # Figure 6: the coESS as a portfolio.
  fig6:
    growth_1: [1.4, 1.3, 1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5]  # [our choice] growth rate of species 1 in each patch, r_1
    growth_2: [0.6, 0.5, 0.8, 0.7, 1.0, 0.9, 1.2, 1.1, 1.4, 1.3]  # [our choice] growth rate of species 2 in each patch, r_2
    variance: [1.6, 0.8, 1.2, 0.6, 1.4, 1.0, 0.7, 1.5, 0.9, 1.8]  # [our choice] variance of each patch's independent noise, sigma^2
    competition: 0.01                         # [our choice] competition within and between species, -a

  # The stochastic dynamics within patches, set against the paper's theory.
  simulation:
    communities: 6                            # [our choice] number of random communities of each of three kinds
    duration: 4000                            # [our choice] length of a run, after a burn-in of a twentieth of it
    step: 0.05                                # [our choice] time between redistributions among patches
    mutant_time: 200                          # [our choice] time for which the mutants of panel C are followed
    mutant_runs: 20                           # [our choice] number of runs with each of those mutants
    seed: 0                                   # [our choice] seed of the random numbers

  # The paper's general results, on random communities.
  theory:
    cases: 100                                # [our choice] number of random communities of each kind
    patches: [2, 3, 5, 8]                     # [our choice] numbers of patches, k, taken in turn
    enumerated: 15                            # [our choice] three-patch communities of each kind searched for every coESS
    seed: 0                                   # [our choice] seed of the random numbers
