"""Recorded parameters, claims, findings and verdicts. Nothing here is specific to one paper."""
