"""The paper's short name and full citation."""

SHORT = "Holt and Barfield 2003"
CITATION = (
    "Holt and Barfield (2003). Impacts of temporal variation on apparent competition and "
    "coexistence in open ecosystems. Oikos 101:49-58."
)
