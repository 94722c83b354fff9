# Estimated from a census by `patchselect fit`. Shares are estimated far better than these
# parameters are, so do not rely on which patches they make sources or sinks.
format: 1
species: [population]
patches: patches.csv
growth: patches.csv
interaction: patches.csv
noise:
  structure: covariance
  covariance: covariance.csv
  scale: 1
sweep:
  noise.scale: {start: 0, stop: 2, points: 11}
