"""What the build needs to know of this figure."""

CAPTION = (
    "Our addition: the paper does not simulate its equations. We simulate Eq. 2 within each patch, "
    "and spread each population out again after every step. Simulated against predicted mean "
    "densities (A) and invasion rates (B) in random communities, both extrapolated to a step of "
    "zero, and mutants that start at a tenth of the resident's density at a coESS (C), with 95% "
    "intervals."
)
