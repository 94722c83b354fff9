# Three bird species crowd each other in four habitats. The numbers are illustrative.
format: 1
model: congestion

species: [tit, warbler, finch]
habitats: [oak, birch, pine, hedge]

quality: # suitability is quality - slope x the density of all birds
  tit: [10, 8, 5, 6]
  warbler: [7, 9, 4, 8.5]
  finch: [6, 5, 9, 7]
slope: 0.1
population: {tit: 60, warbler: 30, finch: 40}

sweep:
  population.tit: {start: 0, stop: 300, points: 31}
