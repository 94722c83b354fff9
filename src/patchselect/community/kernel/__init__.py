"""The compiled coESS solver. docs/methods.md derives it; symbols here follow that page.

Arrays are (species, patches): y is mean local density, x its sum over patches, u the strategy,
c = S u the covariance of each patch with the population, and F the shortfall of Eq. 9.
"""
