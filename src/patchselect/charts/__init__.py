"""The shared look of every figure, and plots of a user's own results and sweeps."""
