# Two competitors, each at its best in one habitat: the values of Schmidt et al.'s Figure 3.
format: 1
model: two_habitat

species: [vole, mouse]
habitats: [field, wood]

growth: {vole: [1.2, 0.1], mouse: [0.1, 1.2]} # a negative rate makes a hard sink
capacity: {vole: [900, 300], mouse: [300, 900]}
competition: {vole: 1.5, mouse: 1.2} # the effect of the competitor on each species
sigma: 0.3 # standard deviation of the yearly multiplier of capacity
replicates: 20

sweep:
  sigma: {start: 0, stop: 0.6, points: 13}
