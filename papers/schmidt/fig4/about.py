"""Build settings for this figure."""

SECTION = "fig3"  # this figure uses that section's simulation and parameters
