"""What the paper says, model by model."""
