"""Schreiber (2012)."""
