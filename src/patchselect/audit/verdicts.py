"""The possible verdicts, kinds of evidence and weights of a claim, and statuses of a conclusion."""

REPRODUCED = "reproduced"
CORRECTED = "reproduced with correction"
NOT_REPRODUCED = "not reproduced"
INCONCLUSIVE = "inconclusive"
VERDICTS = (REPRODUCED, CORRECTED, NOT_REPRODUCED, INCONCLUSIVE)
NOT_CONVERGED = "did not converge"  # replaces the verdict in a robustness trial

PROVED = "proved"
"""Evidence from a symbolic derivation."""
INDEPENDENT = "independent"
"""Evidence from a second method."""
COMPUTED = "computed"
"""Evidence from a figure's data, or a control run."""
SEARCHED = "searched"
"""Evidence from random cases."""
CONSISTENCY = "consistency"
"""A check of our own definitions, which is no evidence about the paper."""
EVIDENCE = {
    PROVED: "derived symbolically from the model's definition",
    INDEPENDENT: "compared with a second method that shares no code with what it checks",
    COMPUTED: "read from the data of a figure or of a control run",
    SEARCHED: "tried on random cases, which can refute a theorem but not prove it",
    CONSISTENCY: "restates a definition or the solver's own test, so is left out of the counts",
}

# How much a failure or a correction matters.
CONCLUSION = "conclusion"
DETAIL = "detail"
"""A real error that changes no conclusion."""
WORDING = "wording"
"""A misprinted word, sign or bracket."""
WEIGHTS = {
    CONCLUSION: "Findings that change a conclusion",
    DETAIL: "Errors of detail, which change no conclusion",
    WORDING: "Misprints of a word, sign or bracket, which may be transcription errors",
}

# The status of a conclusion.
HOLDS = "holds"
QUALIFIED = "holds with a qualification"
DOES_NOT_HOLD = "does not hold"
NOT_TESTED = "not tested"
STATUSES = (HOLDS, QUALIFIED, DOES_NOT_HOLD, NOT_TESTED)

# The kind of support that a conclusion has, from the weakest to the strongest.
EXAMPLE, SEARCH, PROOF = SUPPORT = ("shown in an example", "survived a search", "proved")
