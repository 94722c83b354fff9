"""Build settings for this figure."""

SECTION = "fig5"  # this figure uses that section's simulation and parameters
