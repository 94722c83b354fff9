"""What the build needs to know of this figure."""

CAPTION = (
    "Our addition: the paper does not simulate its equations. Simulated against predicted mean "
    "densities (A) and invasion rates (B) in random communities, and mutants that start at a tenth "
    "of the resident's density at a coESS (C), with 95% intervals."
)
