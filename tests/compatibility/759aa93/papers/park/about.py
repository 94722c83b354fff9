SHORT = "Park"
CITATION = "An example paper, written with the kit."
