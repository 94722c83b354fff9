# Schreiber (2012). The evolution of patch selection in stochastic environments. American Naturalist 180:17-34.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
schreiber:

  # Figure 1: sinks are used when fluctuations are independent.
  fig1:
    patches: 30                               # [paper] number of patches
    capacity: 200                             # [paper] K
    death: 1.5                                # [paper] d
    birth_base: 1                             # [paper] b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] see birth_base
    birth_centre: 0                           # [paper] see birth_base
    birth_width: 300                          # [paper] see birth_base
    variance: [1, 16]                         # [our choice] one row of panels each
    replicator_time: 1000                     # [paper] for which Eq. 7 is followed, as a cross-check

  # Figure 2: ranges under rising variance (A) or mortality (B).
  fig2:
    patches: 30                               # [our choice] number of patches, as in Figure 1
    capacity: 200                             # [paper] K
    death: 1.5                                # [paper] d
    birth_base: 1                             # [paper] b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] see birth_base
    birth_centre: 0                           # [paper] see birth_base
    birth_width: 300                          # [paper] see birth_base
    variance: {start: 0.1, stop: 100, points: 121, scale: log}  # [our choice] axis of A
    deaths: {start: 0, stop: 4, points: 101}  # [our choice] axis of B
    width_b: 150                              # [paper] birth_width in B
    variance_b: 2.5                           # [paper] variance in B

  # Figure 3: quiet patches are preferred.
  fig3:
    capacity: 200                             # [paper] K
    death: 0                                  # [paper] d
    variance_top: 8                           # [paper] level that the variance rises towards
    patches: 30                               # [our choice] number of patches, as in Figure 1
    variance_width: 600                       # [paper] variance is top (1 - exp(-i^2 / width))
    birth: {start: 0.01, stop: 5, points: 101, scale: log}  # [our choice] b

  # Figure 4: spatial correlation contracts the range.
  fig4:
    patches: 30                               # [our choice] number of patches, as in Figure 1
    capacity: 100                             # [paper] K
    death: 1.5                                # [paper] d
    birth_base: 1                             # [paper] b_i = base + peak exp(-(i - centre)^2 / width)
    birth_peak: 3                             # [paper] see birth_base
    birth_centre: 15                          # [paper] see birth_base
    birth_width: 75                           # [paper] see birth_base
    variance: 2.1                             # [paper] in every patch
    correlation: {start: 0, stop: 1, points: 101}  # [our choice] between any two patches
    synchronous_variance: [0.5, 1, 2, 3, 4]   # [our choice] tried at a correlation of 1

  # Figure 5: the loss of patches from one of two regions.
  fig5:
    patches_1: 20                             # [paper] in region 1, before any loss
    patches_2: 10                             # [paper] in region 2
    birth: 2                                  # [paper] b
    capacity: 200                             # [paper] K
    death: 0.5                                # [paper] d
    variance: 2                               # [our choice] in every patch
    correlation_1: [0.1, 0.5, 0.9]            # [our choice] in region 1; the paper states 0.5
    correlation_2: 0.5                        # [paper] in region 2

  # Figure D1: many patches bring mean growth rates together.
  figD1:
    capacity: 200                             # [paper] K
    death: 0                                  # [paper] d
    variance_top: 8                           # [paper] level that the variance rises towards
    patches: [6, 30]                          # [paper] one panel each
    birth: 5                                  # [paper] b
    variance_rate: 1.5                        # [paper] variance is top (1 - exp(-rate (i / k)^2))

  # The paper's general results, on random landscapes.
  theory:
    cases: 100                                # [our choice] landscapes of each kind
    patches: [2, 3, 5, 8]                     # [our choice] sizes, taken in turn
    seed: 0                                   # [our choice] of the random numbers
