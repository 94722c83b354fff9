"""The paper's short name and full citation."""

SHORT = "Schmidt et al. 2000"
CITATION = (
    "Schmidt, Earnhardt, Brown and Holt (2000). Habitat selection under temporal "
    "heterogeneity: exorcizing the ghost of competition past. Ecology 81:2622-2630."
)
