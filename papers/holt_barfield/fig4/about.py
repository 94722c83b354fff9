"""What the build needs to know of this figure."""

CAPTION = (
    "Time-averaged predator density against the frequency of variation, without (A) and with (B) "
    "density dependence in the prey. The range of frequencies is our choice. The grey curve "
    "adds the prey's value as food, which the text does not describe for this figure."
)
THREADS = 2
