"""The claims that are judged by simulating each patch."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, at_most, enough, mean, never, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT
from patchselect.papers.schreiber.patch_level.params import PatchLevel

ERROR = 0.03  # allowed in a growth rate, for the finite step and run
TELLING = 2 * ERROR  # an effect smaller than this could hide in that error
USED = 1e-3  # the least share of an occupied patch, since Eq. 7 never quite empties one
_SIMULATION = [
    "patch_level.step",
    "patch_level.duration",
    "only landscapes with no variance above 2.5, and growth when rare over 0.25 from zero",
]
_AVERAGES = [*_SIMULATION, "averages corrected by regression for the net weather of the run"]
_ALLOWANCE = [*_AVERAGES, f"simulated growth rates taken to agree within {ERROR}"]
_AT_ESS = [*_ALLOWANCE, f"'occupied' taken as a share above {USED}"]


@claim(
    ["Eq. 2", "Eq. 3", "Eq. 4"],
    "A rare population spread over fluctuating patches grows at its mean rate less half the "
    "variance that it meets.",
    evidence=INDEPENDENT,
    rests_on=_ALLOWANCE,
)
def eq4(patch_level: Run[PatchLevel]) -> Finding:
    cases = patch_level["rare"]
    noisy = cases.without_noise - cases.simulated > TELLING
    found = agrees("gap from the simulated patches", cases.predicted - cases.simulated, ERROR)
    return found & enough(f"cases in which noise costs over {TELLING}", noisy)


@claim(
    "Model: persistence",
    "A population persists if its regional stochastic growth rate when rare is positive, and "
    "dies out if that is negative.",
    evidence=INDEPENDENT,
    rests_on=[
        *_SIMULATION,
        "'persists' taken as averaging one individual in some spell of the run's last quarter",
    ],
)
def persistence_criterion(patch_level: Run[PatchLevel]) -> Finding:
    failing = patch_level["failing"]
    return never("unforeseen extinctions", ~patch_level["thriving"].survives) & search(
        "unforeseen survivals",
        failing.survives,
        "declining populations with a patch of positive mean growth",
        failing.best_patch > 0,
    )


def _small_on_average(what: str, errors: pd.Series, tolerance: float) -> Finding:
    """Judge the mean size of the errors, since one slow population can stay rare by chance."""
    sizes = errors.abs()
    return at_most(f"mean {what}", mean(sizes), tolerance).noting("the largest", sizes.max())


@claim(
    "Eq. C5",
    "With linear growth rates, Eq. C5 gives the long-run mean abundance of a population that "
    "persists (tried on random strategies in three patches, and judged by the mean error).",
    evidence=INDEPENDENT,
    rests_on=[*_AVERAGES, "abundances taken to agree within 5% on average, not in every landscape"],
)
def mean_abundance_simulated(patch_level: Run[PatchLevel]) -> Finding:
    cases = patch_level["thriving"]
    found = _small_on_average("relative gap", cases.predicted_total / cases.total - 1, 0.05)
    return found & enough("cases with under 80% in any one patch", cases.largest_share < 0.8)


@claim(
    "Model: invasion rate",
    "A rare mutant grows at the mean rate of the patches that it uses, as the residents crowd "
    "them, less half the variance that it meets (judged by the mean error).",
    evidence=INDEPENDENT,
    rests_on=[*_AVERAGES, "growth taken to agree within 0.01 on average, not in every landscape"],
)
def invasion_rate_simulated(patch_level: Run[PatchLevel]) -> Finding:
    cases = patch_level["thriving"]
    errors = cases.predicted_invasion - cases.invasion
    found = _small_on_average("gap from the simulated mutant", errors, 0.01)
    return found & enough(f"mutants over {TELLING} from neutral", cases.invasion.abs() > TELLING)


def _is_balanced(rows: pd.DataFrame) -> Finding:
    """Simulated growth meets Eq. 10, and simulated mutants find nothing to gain."""
    used = rows[rows.share > USED]
    imbalance = used.growth - used.covariance + used.regional_variance / 2
    return (
        agrees("imbalance in an occupied patch", imbalance, ERROR)
        & agrees("selection on the time in an occupied patch", used.gain, ERROR)
        & at_most("strongest selection for more time in any patch", rows.gain.max(), ERROR)
    )


def _varies_among_used(rows: pd.DataFrame, values: pd.Series) -> pd.Series:
    """Return, for each landscape, whether its occupied patches differ tellingly in a value."""
    by_case = values.where(rows.share > USED).groupby(rows.case)
    return by_case.max() - by_case.min() > TELLING


@claim(
    "Eq. 10",
    "At the ESS, each occupied patch's mean growth less its covariance with the population is "
    "-σ(p)²/2, and no small shift of time pays.",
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
    rests_on=[*_AT_ESS, "crowding as the powers 0.5, 2 and 3 of abundance"],
)
def eq10_nonlinear(patch_level: Run[PatchLevel]) -> Finding:
    rows = patch_level["nonlinear"]
    curved = _varies_among_used(rows, rows.growth - rows.growth_at_mean)
    meaning = "landscapes in which curvature shifts mean growth unequally among patches"
    return _is_balanced(rows) & enough(meaning, curved)
