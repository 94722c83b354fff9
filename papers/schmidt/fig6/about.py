"""What the build needs to know of this figure."""

SECTION = "fig5"  # whose simulation and parameters this figure draws
