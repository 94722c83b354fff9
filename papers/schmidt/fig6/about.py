"""What the build needs to know of this figure."""

CAPTION = (
    "Mean densities in the last generations of the runs of Figure 5. Points are means ± 1 SE under "
    "the paper's protocol; thin lines are our long-run limit. Open symbols mark a species that is "
    "extinct in most runs. We add levels of noise where species 2 declines, which it does "
    "gradually and then abruptly. At the highest levels species 1 is itself so reduced that it "
    "excludes species 2 only slowly."
)
SECTION = "fig5"  # whose simulation and parameters this figure draws
