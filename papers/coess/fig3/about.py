"""What the build needs to know of this figure."""

CAPTION = (
    "A gradient of variance (A) and mean densities at the coESS for three correlations between "
    "neighbours (B-D). Patches between the dashed lines are sinks for the prey. The correlations "
    "are our choice, and we read the position 6/l - 3 as 6l/k - 3."
)
