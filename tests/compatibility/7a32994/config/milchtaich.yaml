# Milchtaich. Congestion models of competition. Manuscript, July 1995.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
milchtaich:

  # Figure 1: habitat graphs, with suitability = quality - congestion.
  fig1:
    generic_quality: [[10, 9, 3, 2, 1], [4, 10.5, 8, 1, 2], [2, 1, 3, 9, 7.5], [1, 3, 2, 4, 11]]  # [our choice] in A, as [species][habitat]
    generic_population: [6, 5, 7, 2]          # [our choice] in A
    tied_quality: [[10, 9, 3, 2], [8, 7, 6.5, 1], [2, 1, 9, 8]]  # [our choice] in B; species 1 and 2 rank two habitats alike
    tied_population: [4, 7, 4]                # [our choice] in B

  # Generalism and overlap in random communities, against the bounds of Eqs. 3 and 5.
  bounds:
    sizes: [2, 3, 4, 6, 8, 11, 14]            # [our choice] species in A, habitats in B
    other_size: 6                             # [our choice] habitats in A, species in B
    communities: 20                           # [our choice] at each size
    total_population: 60                      # [our choice] mean, over all species
    seed: 0                                   # [our choice] of the random numbers

  # The paper's theorems, on random communities.
  theory:
    cases: 100                                # [our choice] communities for each theorem
    curved_cases: 8                           # [our choice] of them with nonlinear suitability or regulation
    largest: 5                                # [our choice] most species and habitats
    seed: 0                                   # [our choice] of the random numbers
    advantage: 2                              # [paper] in capture and in value, on the better resource
    ratio: {start: 0.25, stop: 6.05, points: 30}  # [our choice] time on the worse resource over the better
