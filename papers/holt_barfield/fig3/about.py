"""What the build needs to know of this figure."""

CAPTION = (
    "Predator density on the settled orbit when the attack rate varies, with the equilibrium for a "
    "constant attack rate and the moving equilibrium. The stretch of time is our choice."
)
