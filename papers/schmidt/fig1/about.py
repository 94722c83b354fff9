"""What the build needs to know of this figure."""

CAPTION = (
    "The highest sink mortality at which the weaker competitor, species 2, persists, against that "
    "of species 1, for three growth rates in the source. Points are means ± 1 SE under the paper's "
    "protocol; thin lines are our long-run limit. Open symbols are our addition: below them "
    "species 1 is lost, or so rare that it meets the paper's criterion though it can invade. The "
    "grid of mortalities is our choice, and we read K_1B, in the caption available to us, as K_2A, "
    "because a hard sink has no capacity."
)
THREADS = 4
