"""What the build needs to know of this figure."""

CAPTION = (
    "Time-averaged predator density against the frequency of variation, without (A) and with (B) "
    "density dependence in the prey. The range of frequencies is our choice."
)
THREADS = 2
