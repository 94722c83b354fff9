"""The claims that there is one ESS, and that evolution finds it."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, SEARCHED
from patchselect.papers.schreiber.uniqueness.params import Uniqueness

ARRIVED = 0.01  # the largest gap in any share


@claim(
    "Methods: unique ESS",
    "A landscape in which a population can persist has exactly one ESS (tried with linear growth "
    "rates, on every subset of the patches).",
    evidence=INDEPENDENT,
    rests_on=["each subset scanned at 120 totals, between which a pair of roots could hide"],
)
def ess_unique(uniqueness: Run[Uniqueness]) -> Finding:
    cases = uniqueness["solutions"]
    return search(
        "landscapes with a second or a missing ESS",
        cases.solutions != cases.persists.astype(int),
        "landscapes with three or more resting points of evolution",
        cases.candidates >= 3,
    ) & agrees("gap from the solver in any abundance", cases.gap, 1e-6)


@claim(
    "Methods: convergence",
    "Evolution by Eq. 7 reaches the ESS within 1,000 time units, from any strategy that persists "
    "and makes some use of every patch.",
    "The paper gives neither its mutation rate nor its starts, and a patch that is barely worth "
    "using fills or empties slowly.",
    evidence=SEARCHED,
    rests_on=["a mutation rate of 1", f"'reaches' taken as within {ARRIVED} in every share"],
)
def converges_from_any_start(uniqueness: Run[Uniqueness]) -> Finding:
    paths = uniqueness["paths"]
    farthest = paths.groupby("case").max()
    found = search(
        "landscapes with a start that does not arrive",
        farthest.last_gap > ARRIVED,
        "landscapes with a start over 0.5 from the ESS in some share",
        farthest.first_gap > 0.5,
    )
    return found.noting("starts", len(paths)).noting("largest gap left", paths.last_gap.max())
