"""Build settings for this figure."""

THREADS = 4
