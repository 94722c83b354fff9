# Milchtaich. Congestion models of competition. Manuscript, July 1995.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
milchtaich:

  # Figure 1: habitat graphs, with suitability = quality - congestion.
  fig1:
    generic_quality: [[10, 9, 3, 2, 1], [4, 10.5, 8, 1, 2], [2, 1, 3, 9, 7.5], [1, 3, 2, 4, 11]]  # [our choice] suitability of each empty habitat in panel A, as [species][habitat]
    generic_population: [6, 5, 7, 2]          # [our choice] size of each population in panel A, n^i
    tied_quality: [[10, 9, 3, 2], [8, 7, 6.5, 1], [2, 1, 9, 8]]  # [our choice] the same in panel B, where species 1 and 2 rank two habitats alike
    tied_population: [4, 7, 4]                # [our choice] size of each population in panel B, n^i

  # Generalism and overlap in random communities, against the bounds of Eqs. 3 and 5.
  bounds:
    sizes: [2, 3, 4, 6, 8, 11, 14]            # [our choice] numbers of species in panel A, s, and of habitats in panel B, h
    other_size: 6                             # [our choice] number of habitats in panel A, and of species elsewhere
    communities: 20                           # [our choice] random communities of each size
    total_population: 60                      # [our choice] mean number of individuals of all species
    gradient_steps: [4, 12, 36, 100]          # [our choice] habitats into which a gradient is cut, h
    seed: 0                                   # [our choice] seed of the random numbers

  # Section E: every equilibrium of small, linear communities whose populations settle too.
  populations:
    cases: 200                                # [our choice] random communities of each kind
    solver_cases: 5                           # [our choice] how many of those with winter mortality the solver also finds
    seed: 0                                   # [our choice] seed of the random numbers

  # Section F: the stability of random webs of predators and their prey.
  stability:
    cases: 200                                # [our choice] random webs of each kind
    largest: 5                                # [our choice] most predators, s, and most prey in an ideal free web, h
    seed: 0                                   # [our choice] seed of the random numbers

  # The paper's theorems, on random communities.
  theory:
    cases: 100                                # [our choice] random communities for each theorem
    curved_cases: 8                           # [our choice] how many of them are also solved with nonlinear suitabilities
    largest: 5                                # [our choice] most species, s, and most habitats, h
    seed: 0                                   # [our choice] seed of the random numbers
    advantage: 2                              # [paper] a consumer's lead on its better resource, in beta and in w
    ratio: {start: 0.25, stop: 6.05, points: 30}  # [our choice] time spent on the worse resource over that on the better

  # Every ideal free distribution of small communities with linear suitabilities.
  uniqueness:
    cases: 100                                # [our choice] random communities of each kind
    seed: 0                                   # [our choice] seed of the random numbers
