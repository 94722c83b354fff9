"""What the build needs to know of this figure."""

CAPTION = (
    "Mean abundance at the ESS (A, C) and three growth rates (B, D) along a gradient of falling "
    "birth rate, with independent noise. The two variances are our choice."
)
