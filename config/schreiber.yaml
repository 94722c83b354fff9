# Schreiber (2012). The evolution of patch selection in stochastic environments. American Naturalist 180:17-34.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
schreiber:

  # Figure 1: abundance and growth in sources and sinks that fluctuate independently.
  fig1:
    patches: 30                               # [paper] number of patches, k
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 1.5                                # [paper] per-capita death rate, d
    birth_base: 1                             # [paper] birth rate far from the best patch: b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] extra birth rate at the peak
    birth_centre: 0                           # [paper] position along the row of patches at which the birth rate peaks
    birth_width: 300                          # [paper] width of the peak in birth rate, as a squared number of patches
    variance: [1, 4, 16]                      # [our choice] environmental variances, σ²; one row of panels each
    replicator_time: 1000                     # [paper] time for which patch choice evolves, as a check on the solver

  # Figure 2: abundance in each patch as environmental variance (A) or mortality (B) rises.
  fig2:
    patches: 30                               # [our choice] number of patches, k; as in Figure 1
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 1.5                                # [paper] per-capita death rate, d
    birth_base: 1                             # [paper] birth rate far from the best patch: b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] extra birth rate at the peak
    birth_centre: 0                           # [paper] position along the row of patches at which the birth rate peaks
    birth_width: 300                          # [paper] width of the peak in birth rate, as a squared number of patches
    variance: {start: 0.1, stop: 100, points: 121, scale: log}  # [our choice] environmental variances, σ²; panel A
    deaths: {start: 0, stop: 4, points: 101}  # [our choice] per-capita death rates, d; panel B
    width_b: 150                              # [paper] width of the peak in birth rate, as a squared number of patches; panel B
    variance_b: 2.5                           # [paper] environmental variance, σ²; panel B

  # Figure 3: abundance and growth in patches that differ only in environmental variance.
  fig3:
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 0                                  # [paper] per-capita death rate, d
    variance_top: 8                           # [paper] upper limit that environmental variance approaches along the row of patches, σ_i²
    patches: 30                               # [our choice] number of patches, k; as in Figure 1
    variance_width: 600                       # [paper] width of the zone of low variance: σ_i² = top (1 - exp(-i^2 / width))
    birth: {start: 0.01, stop: 5, points: 101, scale: log}  # [our choice] per-capita birth rates, b

  # Figure 4: abundance in each patch as the correlation between patches rises.
  fig4:
    patches: 30                               # [our choice] number of patches, k; as in Figure 1
    capacity: 100                             # [paper] carrying capacity of a patch, K
    death: 1.5                                # [paper] per-capita death rate, d
    birth_base: 1                             # [paper] birth rate far from the best patch: b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] extra birth rate at the peak
    birth_centre: 15                          # [paper] position along the row of patches at which the birth rate peaks
    birth_width: 75                           # [paper] width of the peak in birth rate, as a squared number of patches
    variance: 2.1                             # [paper] environmental variance in every patch, σ²
    correlation: {start: 0, stop: 1, points: 101}  # [our choice] correlations between the fluctuations of any two patches, ρ
    synchronous_variance: [0.5, 1, 2, 3, 4]   # [our choice] environmental variances at which the checks compare range sizes and shares, σ²
    strong_correlation: 0.9                   # [our choice] correlation that those checks take as high, ρ

  # Figure 5: distribution and total abundance as one of two regions loses patches.
  fig5:
    patches_1: 20                             # [paper] patches in region 1 before any loss, k_1
    patches_2: 10                             # [paper] patches in region 2, k_2
    birth: 2                                  # [paper] per-capita birth rate, b
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 0.5                                # [paper] per-capita death rate, d
    variance: 2                               # [our choice] environmental variance in every patch, σ²
    correlation_1: [0.1, 0.5, 0.9]            # [our choice] correlations between patches of region 1, ρ_1; the paper gives only 0.5
    correlation_2: 0.5                        # [paper] correlation between patches of region 2, ρ_2

  # Figure D1: growth rates in each patch, in landscapes of few and of many patches.
  figD1:
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 0                                  # [paper] per-capita death rate, d
    variance_top: 8                           # [paper] upper limit that environmental variance approaches along the row of patches, σ_i²
    patches: [6, 30]                          # [paper] numbers of patches, k; one panel each
    birth: 5                                  # [paper] per-capita birth rate, b
    variance_rate: 1.5                        # [paper] steepness of the rise in variance: σ_i² = top (1 - exp(-rate (i / k)^2))

  # Checks of the paper's formulas by simulating each patch of random three-patch landscapes.
  patch_level:
    cases: 36                                 # [our choice] landscapes with linear density dependence, and as many with nonlinear
    duration: 1000                            # [our choice] time for which a population is simulated
    step: 0.0025                              # [our choice] time step, Δt; the error in a simulated growth rate is proportional to it
    seed: 0                                   # [our choice] seed of the random landscapes and noise

  # Searches for counterexamples to general conclusions, on landscapes unlike the figures'.
  searches:
    cases: 300                                # [our choice] number of random landscapes for each search
    patches: [2, 3, 5, 8, 20]                 # [our choice] numbers of patches, k, taken in turn
    seed: 0                                   # [our choice] seed of the random landscapes

  # Checks of the paper's general results on random landscapes.
  theory:
    cases: 100                                # [our choice] number of random landscapes for each check
    patches: [2, 3, 5, 8]                     # [our choice] numbers of patches, k, taken in turn
    seed: 0                                   # [our choice] seed of the random landscapes

  # Checks that exactly one strategy resists invasion, and that evolution reaches it.
  uniqueness:
    cases: 60                                 # [our choice] number of random landscapes
    patches: [2, 3, 4, 5]                     # [our choice] numbers of patches, k, taken in turn
    duration: 1000                            # [paper] time for which patch choice evolves
    seed: 0                                   # [our choice] seed of the random landscapes
