# The same ponds, with the noise estimated from twelve years of made-up growth rates.
format: 1
model: community

species: [common frog, pool frog]
patches: ponds.csv
growth: rates.csv
interaction: interaction.csv

noise:
  structure: series
  series: series.csv
  interval: 1 # the time over which each rate was measured
