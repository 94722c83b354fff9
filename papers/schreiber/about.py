"""The paper's short name, title and full citation."""

SHORT = "Schreiber 2012"
TITLE = "The evolution of patch selection in stochastic environments"
CITATION = f"Schreiber (2012). {TITLE}. American Naturalist 180:17-34."
