"""The conditions and caveats that several claims share."""

_SOURCE_SINK = "Two patches; r_source, r_sink, a, c and d positive; no self-limitation"
NOISY_PREY = f"{_SOURCE_SINK}; noise only for the prey, in the source"
NOISY_PREDATOR = f"{_SOURCE_SINK}; noise only for the predator, in the source"
RICH_SOURCE = f"{NOISY_PREY}; r_source > 3 r_sink"
SYMMETRIC = (
    "Two competitors, each superior in half of an even number k of patches; all competition "
    "coefficients 1; independent noise with the same variance v > 0 in every patch; Δr > 0; "
    "mirror-image strategies; both persist"
)
GENERAL = "Three patches; any community in which the species persists"
PREDATION = (
    "Two patches, both used by both species; positive attack rates, conversion efficiencies and "
    "self-limitation, which may differ between patches"
)

RICH_SOURCE_CAVEAT = (
    "The paper states r_source ≥ 3 r_sink with Eq. 13, and we read it as applying here too. The "
    "paper's own parameter values satisfy it. With a poorer source, both species die out before "
    "predators enter the sink."
)
TIE_CAVEAT = (
    "The paper's inequality is strict. We leave out exact ties, in which a species is on the point "
    "of entering a patch and the two sides are equal."
)
