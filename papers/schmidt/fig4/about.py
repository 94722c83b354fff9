"""What the build needs to know of this figure."""

CAPTION = (
    "Mean densities in the last generations of the runs of Figure 3. Points are means ± 1 SE under "
    "the paper's protocol; thin lines are our long-run limit."
)
SECTION = "fig3"  # whose simulation and parameters this figure draws
