"""How closely a direct search for the best mutant is expected to reach it."""

SEARCH_RATE = 1e-8  # in the growth rate
SEARCH_SHARE = 1e-4  # in any share; at a smooth peak this is the square root of the first
