"""Schmidt, Earnhardt, Brown and Holt (2000)."""
