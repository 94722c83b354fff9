"""What the build needs to know of this figure."""

CAPTION = (
    "Shares in the sink and mean densities at the coESS when the source fluctuates for the prey "
    "(A, B) or the predator (C, D). Dots are Eqs. 12 to 15 and dashed verticals the analytic "
    "thresholds, both with r_source in Eq. 14. The axes are our choice."
)
