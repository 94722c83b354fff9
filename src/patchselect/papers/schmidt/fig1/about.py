"""What the build needs to know of this figure."""

CAPTION = (
    "The highest sink mortality at which the weaker competitor, species 2, persists, against that "
    "of species 1, for three growth rates in the source. Points are means ± 1 SE under the paper's "
    "protocol; thin lines are our long-run limit. Open symbols are our addition: below them "
    "species 1 is lost, or so rare that it meets the paper's criterion though it can invade. The "
    "grid of mortalities is our choice, and we read the caption's K_1B as K_2A."
)
THREADS = 4
