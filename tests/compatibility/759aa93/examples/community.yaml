# Hares and lynx in three patches. The numbers are illustrative.
format: 1
model: community

species: [hare, lynx]
patches: [meadow, scrub, forest]

growth: # per-capita rate when every species is rare
  hare: [0.6, 0.3, -0.05]
  lynx: -0.1

interaction: # the effect on each species of one unit of density of itself or of the other
  hare: {hare: -0.002, lynx: -0.01}
  lynx: {hare: 0.005, lynx: -0.001}

noise:
  structure: correlated
  variance:
    hare: [1.2, 0.4, 0.05]
    lynx: [0.3, 0.2, 0.1]
  correlation: 0.2

sweep: # used by `patchselect sweep` only
  noise.variance.hare.meadow: {start: 0, stop: 4, points: 81}
