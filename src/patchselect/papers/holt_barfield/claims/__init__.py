"""What the paper says, of fast and of slow variation."""
