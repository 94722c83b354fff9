"""The paper's short name, title and full citation."""

SHORT = "Milchtaich"
TITLE = "Congestion models of competition"
CITATION = f"Milchtaich. {TITLE}. Manuscript, July 1995."
