"""What the build needs to know of this figure."""

CAPTION = (
    "The prey's share in the sink less the predator's, when the source fluctuates for both. Lines "
    "mark where patch use changes, and are found by bisection on the solver. White is extinction. "
    "The axes are our choice."
)
THREADS = 2
