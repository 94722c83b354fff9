"""What the paper says, in its figures and in general."""
