"""The paper's short name and full citation."""

SHORT = "Schreiber 2012"
CITATION = (
    "Schreiber (2012). The evolution of patch selection in stochastic environments. American "
    "Naturalist 180:17-34."
)
