"""What the build needs to know of this figure."""

CAPTION = (
    "Mean abundance (A), and the ESS less the classical matching rule (B), as the correlation "
    "between patches rises to 1. Dashed lines part the types of patch."
)
