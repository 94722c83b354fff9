# Two competing frog species in six ponds, described by tables. The numbers are made up.
format: 1
model: community

species: [common frog, pool frog]
patches: ponds.csv
growth: rates.csv
interaction: interaction.csv

noise:
  structure: distance # correlation is exp(-distance / length)
  variance: rates.csv
  coordinates: ponds.csv
  length: 2

sweep:
  noise.length: {start: 0.2, stop: 20, points: 11, scale: log}
  growth.pool frog.mill: {start: 0, stop: 1.5, points: 11}
