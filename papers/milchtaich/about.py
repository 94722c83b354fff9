"""The paper's names."""

SHORT = "Milchtaich"
CITATION = "Milchtaich. Congestion models of competition. Manuscript, July 1995."
