"""Milchtaich (1995 manuscript)."""
