"""What the build needs to know of this figure."""

CAPTION = (
    "The prey's share in the sink less the predator's, when the source fluctuates for both. Lines "
    "part the patterns of patch use. The axes are our choice."
)
THREADS = 2
