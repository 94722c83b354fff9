"""What the build needs to know of this figure."""

CAPTION = (
    "Mean abundance by patch as variance (A) or mortality (B) rises. Dashed lines part sources, "
    "stochastic sinks and deterministic sinks; white is unoccupied. The axes are our choice."
)
