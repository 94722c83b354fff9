"""What the build needs to know of this figure."""

CAPTION = (
    "Mean abundance (A) and local stochastic growth (B) where variance rises from patch to patch. "
    "The dashed line parts sources from stochastic sinks. The range of birth rates is our choice."
)
