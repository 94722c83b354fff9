"""What the build needs to know of this figure."""

CAPTION = (
    "Time-averaged predator density when one parameter at a time varies as a sine, slowly (A) or "
    "quickly (B), with no density dependence in the prey. The range of amplitudes is our choice. "
    "C and D add the prey's value as food, which the text does not describe for this figure."
)
