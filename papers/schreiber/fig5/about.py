"""What the build needs to know of this figure."""

CAPTION = (
    "The share of the population in region 1 (A) and total mean abundance (B) as region 1 loses "
    "patches. Above the grey line its patches are preferred. The variance and the unequal "
    "correlations are our choice."
)
