"""Tolerances for the direct numerical search for the best mutant."""

SEARCH_RATE_TOLERANCE = 1e-8  # in the growth rate
SEARCH_SHARE_TOLERANCE = 1e-4  # in any share; near a smooth peak, the square root of the above
