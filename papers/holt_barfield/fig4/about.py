"""What the build needs to know of this figure."""

THREADS = 2
