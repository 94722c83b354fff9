"""The paper's short name and full citation."""

SHORT = "Milchtaich"
CITATION = "Milchtaich. Congestion models of competition. Manuscript, July 1995."
