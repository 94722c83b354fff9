"""The paper's short name, title and full citation."""

SHORT = "Schreiber, Hening and Nguyen"
TITLE = "Coevolution of patch selection in stochastic environments"
CITATION = f"Schreiber, Hening and Nguyen. {TITLE}. Preprint."
