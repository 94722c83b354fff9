# Milchtaich. Congestion models of competition. Manuscript, July 1995.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
milchtaich:

  # Figure 1: which species live in which habitats, if each occupant lowers suitability by 1.
  fig1:
    generic_quality: [[10, 9, 3, 2, 1], [4, 10.5, 8, 1, 2], [2, 1, 3, 9, 7.5], [1, 3, 2, 4, 11]]  # [our choice] suitability of each empty habitat in panel A, as [species][habitat]
    generic_population: [6, 5, 7, 2]          # [our choice] size of each population in panel A, n^i
    tied_quality: [[10, 9, 3, 2], [8, 7, 6.5, 1], [2, 1, 9, 8]]  # [our choice] suitability of each empty habitat in panel B, where species 1 and 2 tie over two of them
    tied_population: [4, 7, 4]                # [our choice] size of each population in panel B, n^i

  # Our added figure: niche breadth and overlap in random communities, and their upper limits.
  bounds:
    sizes: [2, 3, 4, 6, 8, 11, 14]            # [our choice] numbers of species in panel A, s, and of habitats in panel B, h
    other_size: 6                             # [our choice] number of habitats in panel A, h, and of species in panel B and on the gradient, s
    communities: 20                           # [our choice] random communities of each size
    total_population: 60                      # [our choice] mean number of individuals in a community, all species together
    gradient_steps: [4, 12, 36, 100]          # [our choice] numbers of habitats into which an environmental gradient is divided, h
    seed: 0                                   # [our choice] seed of the random numbers

  # Checks of small communities in which population sizes also reach equilibrium (section E).
  populations:
    cases: 200                                # [our choice] random communities, each tried with and without crowding in winter
    solver_cases: 5                           # [our choice] how many of the communities with winter crowding are also given to the solver, as a check
    seed: 0                                   # [our choice] seed of the random numbers

  # Checks of the stability of random webs of predators and their prey (section F).
  stability:
    cases: 200                                # [our choice] random food webs of each kind
    largest: 5                                # [our choice] largest number of predator species in a web, s, and of prey species to choose among, h
    seed: 0                                   # [our choice] seed of the random numbers

  # Checks of the paper's theorems on random communities, and of its unstable example.
  theory:
    cases: 100                                # [our choice] random communities for each theorem
    curved_cases: 8                           # [our choice] how many of them are also solved with suitability that falls nonlinearly with density
    largest: 5                                # [our choice] largest number of species, s, and of habitats, h, in a community
    seed: 0                                   # [our choice] seed of the random numbers
    advantage: 2                              # [paper] factor by which a consumer is better than its rival at finding (beta) and using (w) one resource
    ratio: {start: 0.25, stop: 6.05, points: 30}  # [our choice] ratios of a consumer's time on its worse resource to that on its better

  # Checks that small communities have one ideal free distribution, by listing them all.
  uniqueness:
    cases: 100                                # [our choice] random communities for each model of competition
    seed: 0                                   # [our choice] seed of the random numbers
