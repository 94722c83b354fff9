"""What the build needs to know of this figure."""

CAPTION = (
    "As Figure 3, with species 1 more sensitive to noise. Open symbols mark a species that is "
    "extinct in most runs, and show its best invading strategy. Points are means ± 1 SE under the "
    "paper's protocol; thin lines are our long-run limit. We add levels of noise where species 2 "
    "declines."
)
