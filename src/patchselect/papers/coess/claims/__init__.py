"""What the paper says: of predators, of competitors, and in general."""
