"""The conditions and caveats that several claims share."""

_SOURCE_SINK = "Two patches; r_source, r_sink, a, c and d positive; no self-limitation"
NOISY_PREY = f"{_SOURCE_SINK}; noise only for the prey, in the source"
NOISY_PREDATOR = f"{_SOURCE_SINK}; noise only for the predator, in the source"
RICH_SOURCE = f"{NOISY_PREY}; r_source > 3 r_sink"
SYMMETRIC = (
    "Two competitors, each superior in half of an even number k of patches; all competition "
    "coefficients 1; independent noise of one variance v > 0; Δr > 0; mirror-image strategies; "
    "both persist"
)
GENERAL = "Three patches; any community, in which the species persists"
PREDATION = (
    "Two patches, both used by both species; positive attack, conversion and self-limitation, "
    "which may differ between patches"
)

RICH_SOURCE_CAVEAT = (
    "The paper states r_source ≥ 3 r_sink with Eq. 13, and we read it as applying here too. Its "
    "own values meet it. With a poorer source both species die out before predators enter the sink."
)
TIE_CAVEAT = (
    "The paper's inequality is strict. We judge it away from exact ties, where a species is on the "
    "point of entering a patch and the two sides are equal."
)
