"""The paper's short name and full citation."""

SHORT = "Schreiber, Hening and Nguyen"
CITATION = (
    "Schreiber, Hening and Nguyen. Coevolution of patch selection in stochastic environments. "
    "Preprint."
)
