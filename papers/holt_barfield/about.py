"""The paper's short name, title and full citation."""

SHORT = "Holt and Barfield 2003"
TITLE = "Impacts of temporal variation on apparent competition and coexistence in open ecosystems"
CITATION = f"Holt and Barfield (2003). {TITLE}. Oikos 101:49-58."
