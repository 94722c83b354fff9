# Schreiber (2012). The evolution of patch selection in stochastic environments. American Naturalist 180:17-34.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
schreiber:

  # Figure 1: sinks are used when fluctuations are independent.
  fig1:
    patches: 30                               # [paper] number of patches
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 1.5                                # [paper] per-capita death rate, d
    birth_base: 1                             # [paper] base of the birth rate b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] extra birth rate at the centre of the gradient
    birth_centre: 0                           # [paper] patch at which the birth rate b_i peaks
    birth_width: 300                          # [paper] breadth of the peak in birth rate, in squared patches
    variance: [1, 4, 16]                      # [our choice] environmental variance σ², one for each row of panels
    replicator_time: 1000                     # [paper] time for which strategies evolve by Eq. 7

  # Figure 2: ranges under rising variance (A) or mortality (B).
  fig2:
    patches: 30                               # [our choice] number of patches, as in Figure 1
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 1.5                                # [paper] per-capita death rate, d
    birth_base: 1                             # [paper] base of the birth rate b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] extra birth rate at the centre of the gradient
    birth_centre: 0                           # [paper] patch at which the birth rate b_i peaks
    birth_width: 300                          # [paper] breadth of the peak in birth rate, in squared patches
    variance: {start: 0.1, stop: 100, points: 121, scale: log}  # [our choice] environmental variances σ² in panel A
    deaths: {start: 0, stop: 4, points: 101}  # [our choice] per-capita death rates d in panel B
    width_b: 150                              # [paper] breadth of the peak in birth rate in panel B
    variance_b: 2.5                           # [paper] environmental variance σ² in panel B

  # Figure 3: quiet patches are preferred.
  fig3:
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 0                                  # [paper] per-capita death rate, d
    variance_top: 8                           # [paper] level that the environmental variance σ_i² rises towards
    patches: 30                               # [our choice] number of patches, as in Figure 1
    variance_width: 600                       # [paper] breadth of the quiet zone: σ_i² = top (1 - exp(-i^2 / width))
    birth: {start: 0.01, stop: 5, points: 101, scale: log}  # [our choice] per-capita birth rates, b

  # Figure 4: spatial correlation contracts the range.
  fig4:
    patches: 30                               # [our choice] number of patches, as in Figure 1
    capacity: 100                             # [paper] carrying capacity of a patch, K
    death: 1.5                                # [paper] per-capita death rate, d
    birth_base: 1                             # [paper] base of the birth rate b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] extra birth rate at the centre of the gradient
    birth_centre: 15                          # [paper] patch at which the birth rate b_i peaks
    birth_width: 75                           # [paper] breadth of the peak in birth rate, in squared patches
    variance: 2.1                             # [paper] environmental variance in every patch, σ²
    correlation: {start: 0, stop: 1, points: 101}  # [our choice] correlations between any two patches, ρ
    synchronous_variance: [0.5, 1, 2, 3, 4]   # [our choice] rising variances σ², tried at fixed correlations
    strong_correlation: 0.9                   # [our choice] correlation ρ that counts as high as variance rises

  # Figure 5: the loss of patches from one of two regions.
  fig5:
    patches_1: 20                             # [paper] patches in region 1 before any loss, k_1
    patches_2: 10                             # [paper] patches in region 2, k_2
    birth: 2                                  # [paper] per-capita birth rate, b
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 0.5                                # [paper] per-capita death rate, d
    variance: 2                               # [our choice] environmental variance in every patch, σ²
    correlation_1: [0.1, 0.5, 0.9]            # [our choice] correlations within region 1, ρ_1; the paper states 0.5
    correlation_2: 0.5                        # [paper] correlation within region 2, ρ_2

  # Figure D1: many patches bring mean growth rates together.
  figD1:
    capacity: 200                             # [paper] carrying capacity of a patch, K
    death: 0                                  # [paper] per-capita death rate, d
    variance_top: 8                           # [paper] level that the environmental variance σ_i² rises towards
    patches: [6, 30]                          # [paper] numbers of patches k, one for each panel
    birth: 5                                  # [paper] per-capita birth rate, b
    variance_rate: 1.5                        # [paper] steepness of the rise in variance: σ_i² = top (1 - exp(-rate (i / k)^2))

  # Eq. 2 simulated patch by patch, on random landscapes of three patches.
  patch_level:
    cases: 36                                 # [our choice] landscapes with linear growth rates, and as many with curved ones
    duration: 1000                            # [our choice] time that each is followed
    step: 0.0025                              # [our choice] time step, Δt; the error in a simulated growth rate is in proportion to it
    seed: 0                                   # [our choice] seed of the random landscapes and weather

  # The paper's general results, on random landscapes.
  theory:
    cases: 100                                # [our choice] number of random landscapes of each kind
    patches: [2, 3, 5, 8]                     # [our choice] numbers of patches, k, taken in turn
    seed: 0                                   # [our choice] seed of the random landscapes

  # Every ESS of random landscapes, and where evolution leads from far-apart starts.
  uniqueness:
    cases: 60                                 # [our choice] number of random landscapes
    patches: [2, 3, 4, 5]                     # [our choice] numbers of patches, k, taken in turn
    duration: 1000                            # [paper] time for which strategies evolve by Eq. 7
    seed: 0                                   # [our choice] seed of the random landscapes
