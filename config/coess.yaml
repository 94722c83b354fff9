# Schreiber, Hening and Nguyen. Coevolution of patch selection in stochastic environments. Preprint.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
coess:

  # Figure 1: noise for the prey alone, or for the predator alone.
  fig1:
    attack: 0.01                              # [paper] a
    conversion: 0.5                           # [paper] c
    death: 0.1                                # [paper] of the predator, d
    self_limitation: 1e-06                    # [paper] of both species
    source_growth: 0.5                        # [paper] of the prey, r_source
    sink_loss: 0.1                            # [paper] of the prey, r_sink
    prey_variance: {start: 0, stop: 2, points: 201}  # [our choice] v_prey
    predator_variance: {start: 0, stop: 2, points: 201}  # [our choice] v_pred
    replicator_time: 2000                     # [paper] for which Eq. 8 is followed, as a cross-check

  # Figure 2: noise for both.
  fig2:
    attack: 0.01                              # [paper] a
    conversion: 0.5                           # [paper] c
    death: 0.1                                # [paper] of the predator, d
    self_limitation: 1e-06                    # [paper] of both species
    source_growth: 0.5                        # [paper] of the prey, r_source
    sink_loss: 0.1                            # [paper] of the prey, r_sink
    prey_variance: {start: 0, stop: 2, points: 161}  # [our choice] v_prey
    predator_variance: {start: 0, stop: 2, points: 161}  # [our choice] v_pred

  # Figure 3: predator and prey along a gradient of variance.
  fig3:
    attack: 0.01                              # [paper] a
    conversion: 0.5                           # [paper] c
    death: 0.1                                # [paper] of the predator, d
    self_limitation: 1e-05                    # [paper] of both species
    patches: 40                               # [paper] k
    growth: 0.1                               # [paper] of the prey, r
    peak_variance: 3                          # [paper] variance is peak exp(-z^2)
    half_length: 3                            # [paper] z runs up to this from its negative
    correlation: [0, 0.5, 0.9]                # [our choice] between neighbours, one panel each

  # Figure 4: two competitors in a symmetric landscape.
  fig4:
    high_growth: 1                            # [paper] where a species is superior
    low_growth: 0.9                           # [paper] where it is inferior, in A and B
    variance: 1                               # [paper] in C and D
    patches: [4, 10, 20]                      # [our choice] k, one series each
    variances: {start: 0, stop: 2, points: 41}  # [our choice] axis of A and B
    differences: {start: 0.02, stop: 0.8, points: 40}  # [our choice] axis of C and D

  # Figure 5: three competitors along a gradient.
  fig5:
    patches: 40                               # [paper] k
    optima: [1, 0, -1]                        # [paper] z where each does best
    peak_growth: 0.1                          # [paper] growth is peak exp(-(z - optimum)^2) - loss
    loss: 0.01                                # [paper] see peak_growth
    half_length: 4                            # [paper] z runs up to this from its negative
    competition: 0.001                        # [paper] within and between species
    variance: 0.75                            # [paper] in C
    replicator_time: 2000                     # [our choice] for which Eq. 8 is followed, as in Figure 1

  # Figure 6: the coESS as a portfolio.
  fig6:
    growth_1: [1.4, 1.3, 1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5]  # [our choice] of species 1 in each patch
    growth_2: [0.6, 0.5, 0.8, 0.7, 1.0, 0.9, 1.2, 1.1, 1.4, 1.3]  # [our choice] of species 2 in each patch
    variance: [1.6, 0.8, 1.2, 0.6, 1.4, 1.0, 0.7, 1.5, 0.9, 1.8]  # [our choice] in each patch, independent
    competition: 0.01                         # [our choice] within and between species

  # The stochastic dynamics themselves, set against the paper's theory.
  simulation:
    communities: 6                            # [our choice] of each of three kinds, drawn at random
    duration: 4000                            # [our choice] after a burn-in of a twentieth of it
    step: 0.05                                # [our choice] of the integration
    mutant_time: 200                          # [our choice] for which mutants are followed
    mutant_runs: 20                           # [our choice] of each mutant
    seed: 0                                   # [our choice] of the random numbers

  # The paper's general results, on random communities.
  theory:
    cases: 100                                # [our choice] communities of each kind
    patches: [2, 3, 5, 8]                     # [our choice] sizes, taken in turn
    seed: 0                                   # [our choice] of the random numbers
