"""What the build needs to know of this figure."""

CAPTION = (
    "Each species' share in habitat A at the ESS, against environmental noise, when each does best "
    "in a different habitat. Points are means ± 1 SE under the paper's protocol; thin lines are "
    "our long-run limit. The spacing of σ is our choice."
)
