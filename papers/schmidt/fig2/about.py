"""What the build needs to know of this figure."""

CAPTION = (
    "The same plane for nearly equal competitors. Species 2 is lost above the upper boundary and "
    "species 1 below the lower. Points are means ± 1 SE under the paper's protocol; thin lines are "
    "our long-run limit. The paper gives no growth rates, noise or capacity here; we take those "
    "of Figure 1."
)
THREADS = 4
