# Voles along a river that floods. The lake is NoData.
format: 1
species: [vole]
patches: growth.tif
growth: growth.tif
interaction: -0.01
noise:
  structure: distance
  variance: variance.tif
  coordinates: growth.tif
  length: 1500 # in the raster's unit, metres
