"""The claims that there is one ESS, and that evolution finds it."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, SEARCHED
from patchselect.papers.schreiber.uniqueness.params import Uniqueness

SHARE_TOLERANCE = 0.01  # evolution has reached the ESS if every share is this close to it


@claim(
    "Methods: unique ESS",
    "A landscape in which a population can persist has exactly one ESS (tested with linear growth "
    "rates, on every subset of the patches).",
    evidence=INDEPENDENT,
    rests_on=[
        "each subset scanned at 120 total abundances, so that a pair of roots between two of them "
        "could be missed"
    ],
)
def ess_unique(uniqueness: Run[Uniqueness]) -> Finding:
    cases = uniqueness["solutions"]
    return search(
        "landscapes with a second or a missing ESS",
        cases.solutions != cases.persists.astype(int),
        "landscapes with three or more evolutionary equilibria",
        cases.candidates >= 3,
    ) & agrees("difference from the solver in any abundance", cases.gap, 1e-6)


@claim(
    "Methods: convergence",
    "Evolution by Eq. 7 reaches the ESS within 1,000 time units, from any strategy that persists "
    "and makes some use of every patch.",
    "The paper gives neither its mutation rate nor its starting strategies, and a patch whose use "
    "is only just favoured or disfavoured fills or empties slowly.",
    evidence=SEARCHED,
    rests_on=[
        "a mutation rate of 1",
        f"'reaches' taken as within {SHARE_TOLERANCE} in every share",
    ],
)
def converges_from_any_start(uniqueness: Run[Uniqueness]) -> Finding:
    paths = uniqueness["paths"]
    farthest = paths.groupby("case").max()
    found = search(
        "landscapes with a starting strategy that does not reach the ESS",
        farthest.last_gap > SHARE_TOLERANCE,
        "landscapes with a starting strategy more than 0.5 from the ESS in some share",
        farthest.first_gap > 0.5,
    )
    return found.noting("starting strategies", len(paths)).noting(
        "largest final difference from the ESS in any share", paths.last_gap.max()
    )
