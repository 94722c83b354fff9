# Schmidt, Earnhardt, Brown and Holt (2000). Habitat selection under temporal heterogeneity: exorcizing the ghost of competition past. Ecology 81:2622-2630.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
schmidt:

  # Figure 1: coexistence through a hard sink.
  fig1:
    generations: 2000                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out of Eq. 2
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] runs at each point
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] who meets the same good and bad years: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that Eqs. 3 and 4 divide by: current or mean
    truncation: clamp                         # [paper] what is done with a capacity below its floor: clamp or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] least carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] least fitness in a habitat, F
    long_generations: 20000                   # [our choice] generations in a run of the long-run limit
    long_replicates: 4                        # [our choice] runs of the long-run limit
    growth: [1.0, 1.2, 1.5]                   # [paper] growth rates in the source, r_A
    capacity: 1000                            # [paper] carrying capacity of the source, K_A
    competition: [0.8, 1.1]                   # [paper] effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: 0.4                                # [paper] relative standard deviation of carrying capacity, sigma
    mortality: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95]  # [our choice] mortalities of species 1 in the sink, -r_1B
    example: [0.6, 0.1]                       # [our choice] sink mortalities of the two species in the control runs, -r_B
    lower_sigma: 0.3                          # [our choice] noise in a calmer environment to compare with, sigma

  # Figure 2: reversal of competitive dominance.
  fig2:
    generations: 2000                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out of Eq. 2
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] runs at each point
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] who meets the same good and bad years: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that Eqs. 3 and 4 divide by: current or mean
    truncation: clamp                         # [paper] what is done with a capacity below its floor: clamp or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] least carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] least fitness in a habitat, F
    long_generations: 20000                   # [our choice] generations in a run of the long-run limit
    long_replicates: 4                        # [our choice] runs of the long-run limit
    growth: [1.0, 1.2, 1.5]                   # [our choice] growth rates in the source, r_A, as in Figure 1
    capacity: 1000                            # [our choice] carrying capacity of the source, K_A, as in Figure 1
    competition: [0.95, 1.05]                 # [paper] effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: 0.4                                # [our choice] relative standard deviation of carrying capacity, sigma, as in Figure 1
    mortality: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95]  # [our choice] mortalities of species 1 in the sink, -r_1B
    example: [0.6, 0.1]                       # [our choice] sink mortalities of the two species in the control runs, -r_B

  # Figures 3 and 4: the ghost of competition past vanishes.
  fig3:
    generations: 1200                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out of Eq. 2
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] runs at each point
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] who meets the same good and bad years: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that Eqs. 3 and 4 divide by: current or mean
    truncation: clamp                         # [paper] what is done with a capacity below its floor: clamp or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] least carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] least fitness in a habitat, F
    long_generations: 40000                   # [our choice] generations in a run of the long-run limit
    long_replicates: 4                        # [our choice] runs of the long-run limit
    growth: [[1.2, 0.1], [0.1, 1.2]]          # [paper] intrinsic growth rates, r, as [species][habitat]
    capacity: [[900, 300], [300, 900]]        # [paper] mean carrying capacities, K, as [species][habitat]
    competition: [1.5, 1.2]                   # [paper] effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: {start: 0, stop: 0.6, points: 13}  # [our choice] levels of noise over the paper's range, sigma
    start: [1, 0]                             # [our choice] shares in habitat A from which the search for the ESS starts, p

  # Figures 5 and 6: nested niches, then exclusion.
  fig5:
    generations: 1200                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out of Eq. 2
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] runs at each point
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] who meets the same good and bad years: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that Eqs. 3 and 4 divide by: current or mean
    truncation: clamp                         # [paper] what is done with a capacity below its floor: clamp or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] least carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] least fitness in a habitat, F
    long_generations: 40000                   # [our choice] generations in a run of the long-run limit
    long_replicates: 4                        # [our choice] runs of the long-run limit
    growth: [[1.5, 0.1], [0.1, 1.0]]          # [paper] intrinsic growth rates, r, as [species][habitat]
    capacity: [[1000, 500], [300, 800]]       # [paper] mean carrying capacities, K, as [species][habitat]
    competition: [1.5, 1.2]                   # [paper] effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: {start: 0, stop: 0.6, points: 13}  # [our choice] levels of noise over the paper's range, sigma
    start: [1, 0]                             # [our choice] shares in habitat A from which the search for the ESS starts, p
    extra_sigma: [0.12, 0.14, 0.16, 0.17, 0.18, 0.19]  # [our choice] further levels of noise, where species 2 declines
