"""Holt and Barfield (2003)."""
