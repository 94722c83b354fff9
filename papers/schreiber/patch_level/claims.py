"""The claims that are judged by simulating each patch."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, at_most, enough, mean, never, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT
from patchselect.papers.schreiber.patch_level.params import PatchLevel

TOLERANCE = 0.03  # error allowed in a growth rate, for the finite time step and length of run
DETECTABLE = 2 * TOLERANCE  # a smaller effect could be masked by that error
MIN_SHARE = 1e-3  # a patch counts as occupied above this share, as Eq. 7 never quite empties one
_SIMULATION = [
    "patch_level.step",
    "patch_level.duration",
    "only landscapes with no variance above 2.5, and a growth rate when rare more than 0.25 from "
    "zero",
]
_AVERAGES = [
    *_SIMULATION,
    "averages corrected by regression for the net noise that the run happened to receive",
]
_AGREEMENT = [*_AVERAGES, f"simulated growth rates taken to agree within {TOLERANCE}"]
_AT_ESS = [*_AGREEMENT, f"'occupied' taken as a share above {MIN_SHARE}"]


@claim(
    ["Eq. 2", "Eq. 3", "Eq. 4"],
    "A rare population spread over fluctuating patches grows at its mean rate minus half the "
    "variance that it experiences.",
    evidence=INDEPENDENT,
    rests_on=_AGREEMENT,
)
def eq4(patch_level: Run[PatchLevel]) -> Finding:
    cases = patch_level["rare"]
    noisy = cases.without_noise - cases.simulated > DETECTABLE
    found = agrees(
        "difference between predicted and simulated growth",
        cases.predicted - cases.simulated,
        TOLERANCE,
    )
    return found & enough(f"cases in which noise lowers growth by more than {DETECTABLE}", noisy)


@claim(
    "Model: persistence",
    "A population persists if its regional stochastic growth rate when rare is positive, and "
    "dies out if that is negative.",
    evidence=INDEPENDENT,
    rests_on=[
        *_SIMULATION,
        "'persists' taken as averaging at least one individual in some time interval of the run's "
        "last quarter",
    ],
)
def persistence_criterion(patch_level: Run[PatchLevel]) -> Finding:
    failing = patch_level["failing"]
    died = ~patch_level["thriving"].survives
    return never("extinctions where persistence was predicted", died) & search(
        "survivals where extinction was predicted",
        failing.survives,
        "declining populations with a patch of positive mean growth",
        failing.best_patch > 0,
    )


def _small_on_average(what: str, errors: pd.Series, tolerance: float) -> Finding:
    """Judge the mean size of the errors, since one slow population can stay rare by chance."""
    sizes = errors.abs()
    return at_most(f"mean size of the {what}", mean(sizes), tolerance).noting(
        "the largest", sizes.max()
    )


@claim(
    "Eq. C5",
    "With linear growth rates, Eq. C5 gives the long-run mean abundance of a population that "
    "persists (tested on random strategies in three patches, and judged by the mean error).",
    evidence=INDEPENDENT,
    rests_on=[*_AVERAGES, "abundances taken to agree within 5% on average, not in every landscape"],
)
def mean_abundance_simulated(patch_level: Run[PatchLevel]) -> Finding:
    cases = patch_level["thriving"]
    found = _small_on_average(
        "relative error in abundance", cases.predicted_total / cases.total - 1, 0.05
    )
    return found & enough(
        "cases with under 80% of the population in any one patch", cases.largest_share < 0.8
    )


@claim(
    "Model: invasion rate",
    "A rare mutant grows at the mean growth rate of the patches that it uses, given the residents' "
    "crowding, minus half the variance that it experiences (judged by the mean error).",
    evidence=INDEPENDENT,
    rests_on=[*_AVERAGES, "growth taken to agree within 0.01 on average, not in every landscape"],
)
def invasion_rate_simulated(patch_level: Run[PatchLevel]) -> Finding:
    cases = patch_level["thriving"]
    errors = cases.predicted_invasion - cases.invasion
    found = _small_on_average("error in the predicted invasion rate", errors, 0.01)
    return found & enough(
        f"mutants whose invasion rate is more than {DETECTABLE} from zero",
        cases.invasion.abs() > DETECTABLE,
    )


def _is_balanced(rows: pd.DataFrame) -> Finding:
    """Check that simulated growth satisfies Eq. 10, and that no mutant has an advantage."""
    used = rows[rows.share > MIN_SHARE]
    imbalance = used.growth - used.covariance + used.regional_variance / 2
    return (
        agrees("residual of Eq. 10 in an occupied patch", imbalance, TOLERANCE)
        & agrees("selection gradient on the time spent in an occupied patch", used.gain, TOLERANCE)
        & at_most("strongest selection for more time in any patch", rows.gain.max(), TOLERANCE)
    )


def _varies_among_used(rows: pd.DataFrame, values: pd.Series) -> pd.Series:
    """Return, for each landscape, whether its occupied patches differ detectably in a value."""
    by_case = values.where(rows.share > MIN_SHARE).groupby(rows.case)
    return by_case.max() - by_case.min() > DETECTABLE


@claim(
    "Eq. 10",
    "At the ESS, each occupied patch's mean growth minus its covariance with the population is "
    "-σ(p)²/2, and no small shift of time between patches increases fitness.",
    evidence=INDEPENDENT,
    rests_on=_AT_ESS,
)
def eq10(patch_level: Run[PatchLevel]) -> Finding:
    rows = patch_level["linear"]
    unequal = _varies_among_used(rows, rows.growth)
    return _is_balanced(rows) & enough("landscapes with unequal mean growth at the ESS", unequal)


@claim(
    ["Eq. 10", "Discussion: any density dependence"],
    "Eq. 10 gives the ESS also when growth falls with abundance along a different curve in each "
    "patch.",
    evidence=INDEPENDENT,
    rests_on=[*_AT_ESS, "crowding proportional to abundance raised to the powers 0.5, 2 and 3"],
)
def eq10_nonlinear(patch_level: Run[PatchLevel]) -> Finding:
    rows = patch_level["nonlinear"]
    curved = _varies_among_used(rows, rows.growth - rows.growth_at_mean)
    meaning = "landscapes in which curvature shifts mean growth unequally among patches"
    return _is_balanced(rows) & enough(meaning, curved)
