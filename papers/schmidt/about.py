"""The paper's short name, title and full citation."""

SHORT = "Schmidt et al. 2000"
TITLE = "Habitat selection under temporal heterogeneity: exorcizing the ghost of competition past"
CITATION = f"Schmidt, Earnhardt, Brown and Holt (2000). {TITLE}. Ecology 81:2622-2630."
