"""What the build needs to know of this figure."""

CAPTION = (
    "Mean abundance at the ESS (left) and three growth rates (right) along a gradient of falling "
    "birth rate, with independent noise. The variances are our choice. The paper has two rows; we "
    "add E and F, because no one variance both leaves a source, as in C and D, and fills every "
    "deterministic sink."
)
