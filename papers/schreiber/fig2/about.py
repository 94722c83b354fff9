"""What the build needs to know of this figure."""

CAPTION = (
    "Mean abundance by patch as variance (A) or mortality (B) rises. Dashed lines part sources, "
    "stochastic sinks and deterministic sinks; white patches are unoccupied, and in the grey band "
    "the whole population is extinct. The axes are our choice."
)
