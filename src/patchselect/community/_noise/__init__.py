"""How a covariance among patches is given, checked and stored."""
