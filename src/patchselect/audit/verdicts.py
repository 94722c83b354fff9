"""The possible verdicts, kinds of evidence and weights of a claim, and statuses of a conclusion."""

REPRODUCED = "reproduced"
CORRECTED = "reproduced with correction"
NOT_REPRODUCED = "not reproduced"
INCONCLUSIVE = "inconclusive"
VERDICTS = (REPRODUCED, CORRECTED, NOT_REPRODUCED, INCONCLUSIVE)
NOT_CONVERGED = "did not converge"  # replaces the verdict in a robustness trial

PROVED = "proved"
INDEPENDENT = "independent"
COMPUTED = "computed"
SEARCHED = "searched"
CONSISTENCY = "consistency"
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
WORDING = "wording"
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
