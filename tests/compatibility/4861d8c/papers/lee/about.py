SHORT = "Lee"
CITATION = "An example of a paper."
