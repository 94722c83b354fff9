# Schmidt, Earnhardt, Brown and Holt (2000). Habitat selection under temporal heterogeneity: exorcizing the ghost of competition past. Ecology 81:2622-2630.
# Each value is marked [paper] or [our choice]. README.md says how to change one.
schmidt:

  # Figure 1: the death rates in a sink at which a weaker competitor coexists with a stronger.
  fig1:
    generations: 2000                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out when a strategy's fitness is judged
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] replicate runs for each point of the figure
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] how good and bad years are shared between species and habitats: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that scales density dependence: current (this year's) or mean
    truncation: clamp                         # [paper] what is done with a capacity below capacity_floor: clamp (raise it) or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] lower limit on carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] lower limit on fitness, F, the factor by which numbers in a habitat multiply per generation
    long_generations: 20000                   # [our choice] generations in each of our longer runs, drawn as thin lines
    long_replicates: 4                        # [our choice] number of those longer runs for each point
    growth: [1.0, 1.2, 1.5]                   # [paper] intrinsic growth rates in the source, r_A
    capacity: 1000                            # [paper] mean carrying capacity of the source, K_A
    competition: [0.8, 1.1]                   # [paper] competitive effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: 0.4                                # [paper] standard deviation of carrying capacity as a fraction of its mean, sigma
    mortality: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95]  # [our choice] fractions of species 1 in the sink that die each generation, -r_1B
    example: [0.6, 0.1]                       # [our choice] sink mortalities of species 1 and 2 in the example that the checks use, -r_B
    lower_sigma: 0.3                          # [our choice] variation of carrying capacity in a calmer environment to compare with, sigma

  # Figure 2: the death rates in a sink at which a slightly weaker competitor wins.
  fig2:
    generations: 2000                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out when a strategy's fitness is judged
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] replicate runs for each point of the figure
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] how good and bad years are shared between species and habitats: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that scales density dependence: current (this year's) or mean
    truncation: clamp                         # [paper] what is done with a capacity below capacity_floor: clamp (raise it) or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] lower limit on carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] lower limit on fitness, F, the factor by which numbers in a habitat multiply per generation
    long_generations: 20000                   # [our choice] generations in each of our longer runs, drawn as thin lines
    long_replicates: 4                        # [our choice] number of those longer runs for each point
    growth: [1.0, 1.2, 1.5]                   # [our choice] intrinsic growth rates in the source, r_A; as in Figure 1
    capacity: 1000                            # [our choice] mean carrying capacity of the source, K_A; as in Figure 1
    competition: [0.95, 1.05]                 # [paper] competitive effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: 0.4                                # [our choice] standard deviation of carrying capacity as a fraction of its mean, sigma; as in Figure 1
    mortality: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95]  # [our choice] fractions of species 1 in the sink that die each generation, -r_1B
    example: [0.6, 0.1]                       # [our choice] sink mortalities of species 1 and 2 in the example that the checks use, -r_B

  # Figures 3 and 4: habitat use and density as noise makes two competitors share habitats.
  fig3:
    generations: 1200                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out when a strategy's fitness is judged
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] replicate runs for each point of the figure
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] how good and bad years are shared between species and habitats: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that scales density dependence: current (this year's) or mean
    truncation: clamp                         # [paper] what is done with a capacity below capacity_floor: clamp (raise it) or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] lower limit on carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] lower limit on fitness, F, the factor by which numbers in a habitat multiply per generation
    long_generations: 40000                   # [our choice] generations in each of our longer runs, drawn as thin lines
    long_replicates: 4                        # [our choice] number of those longer runs for each point
    growth: [[1.2, 0.1], [0.1, 1.2]]          # [paper] intrinsic growth rates, r, as [species][habitat]
    capacity: [[900, 300], [300, 900]]        # [paper] mean carrying capacities, K, as [species][habitat]
    competition: [1.5, 1.2]                   # [paper] competitive effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: {start: 0, stop: 0.6, points: 13}  # [our choice] standard deviation of carrying capacity as a fraction of its mean, sigma; over the paper's range
    start: [1, 0]                             # [our choice] share of each species in habitat A before habitat choice evolves, p

  # Figures 5 and 6: habitat use and density as noise lets one competitor exclude the other.
  fig5:
    generations: 1200                         # [paper] generations in a run
    burn_in: 200                              # [paper] first generations, left out when a strategy's fitness is judged
    window: 100                               # [paper] last generations, over which density is averaged
    extinct_below: 1                          # [paper] average density below which a species is extinct
    start_density: 200                        # [paper] individuals of each species at the start
    replicates: 10                            # [paper] replicate runs for each point of the figure
    seed: 0                                   # [our choice] seed of the random numbers
    noise: shared                             # [paper] how good and bad years are shared between species and habitats: shared, by_habitat, by_species or independent
    denominator: current                      # [paper] carrying capacity that scales density dependence: current (this year's) or mean
    truncation: clamp                         # [paper] what is done with a capacity below capacity_floor: clamp (raise it) or redraw
    distribution: normal                      # [paper] how carrying capacities vary between years: normal or lognormal
    capacity_floor: 0.01                      # [paper] lower limit on carrying capacity, as a fraction of its mean
    fitness_floor: 0.01                       # [paper] lower limit on fitness, F, the factor by which numbers in a habitat multiply per generation
    long_generations: 40000                   # [our choice] generations in each of our longer runs, drawn as thin lines
    long_replicates: 4                        # [our choice] number of those longer runs for each point
    growth: [[1.5, 0.1], [0.1, 1.0]]          # [paper] intrinsic growth rates, r, as [species][habitat]
    capacity: [[1000, 500], [300, 800]]       # [paper] mean carrying capacities, K, as [species][habitat]
    competition: [1.5, 1.2]                   # [paper] competitive effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21
    sigma: {start: 0, stop: 0.6, points: 13}  # [our choice] standard deviation of carrying capacity as a fraction of its mean, sigma; over the paper's range
    start: [1, 0]                             # [our choice] share of each species in habitat A before habitat choice evolves, p
    extra_sigma: [0.12, 0.14, 0.16, 0.17, 0.18, 0.19]  # [our choice] further values of sigma, in the range where species 2 declines
