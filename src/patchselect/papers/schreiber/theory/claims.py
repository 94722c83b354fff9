"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    agrees,
    at_least,
    below,
    mean,
    misprint,
    near,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT, all_sinks, balance

from .params import Theory

_LANDSCAPE = ["kind", "case"]


def _living(theory: Run[Theory]) -> pd.DataFrame:
    return theory["patches"].query("total > 0")


def _in_any_patch(rows: pd.DataFrame, flags: pd.Series) -> pd.Series:
    return flags.groupby([rows.kind, rows.case]).any()


@claim("Eqs. 1-4", "A rare population grows at its mean rate less half its variance.")
def eq4(theory: Run[Theory]) -> Finding:
    rare = theory["rare"]
    error = rare.simulated - (rare.mean_growth - rare.variance / 2)
    return near("mean error against simulation", mean(error), 0, 0.02)


@claim("Eqs. 5, 6, App. C", "No other strategy can invade the ESS; each strictly declines.")
def uninvadable(theory: Run[Theory]) -> Finding:
    rates = theory["mutants"].rate
    return never("random mutants that do not decline", rates >= 0, sampled=True)


@claim(
    "Eq. 7",
    "The ESS is a resting point of the evolutionary dynamic.",
    "In the text available to us the covariance term stands inside the double sum, which counts "
    "it once for every patch. Appendix A and Eq. C4 have it right.",
)
def eq7(theory: Run[Theory]) -> Finding:
    rows = pick(theory["patches"], occupied=True)
    k = theory["patches"].groupby(_LANDSCAPE).patch.transform("size")[rows.index]
    rest = rows.growth + rows.regional_variance / 2
    return misprint(
        agrees("rate of change", rows.share * (rest - k * rows.covariance), EXACT),
        agrees("rate of change", rows.share * (rest - rows.covariance), EXACT),
    )


@claim("Eq. 8", "Identical patches support a population just when Eq. 8 holds, evenly spread.")
def eq8(theory: Run[Theory]) -> Finding:
    c = theory["symmetric"]
    predicted = c.r > c.variance / (2 * c.k) * (1 + c.rho * (c.k - 1))
    return never("wrong predictions", predicted != (c.density > 0), sampled=True) & agrees(
        "difference in shares", c.unevenness, EXACT
    )


@claim(
    "App. B",
    "The best growth rate in identical patches is r - σ²(1 - (k - 1)ρ)/2k.",
    "The sign of ρ is wrong in the text available to us; Eq. 8 has it right.",
)
def best_symmetric_growth(theory: Run[Theory]) -> Finding:
    c = theory["symmetric"]
    gaps = (c.best - c.r + c.variance / (2 * c.k) * (1 + s * c.rho * (c.k - 1)) for s in (-1, 1))
    return misprint(*(agrees("gap from the maximum", gap, EXACT) for gap in gaps))


@claim("Eq. B1", "Eq. B1 gives the fastest-growing strategy when all its shares are positive.")
def eqB1(theory: Run[Theory]) -> Finding:
    rows = pick(theory["interior"], inside=True)
    return agrees("gap in any share", rows.formula - rows.found, EXACT)


@claim("Results", "One source ensures persistence, and deterministic sinks alone forbid it.")
def persistence_extremes(theory: Run[Theory]) -> Finding:
    rows = theory["patches"]
    alive, source = _in_any_patch(rows, rows.total > 0), rows.intrinsic > rows.variance / 2
    wrong = (_in_any_patch(rows, source) & ~alive) | (
        ~_in_any_patch(rows, rows.intrinsic > 0) & alive
    )
    return never("exceptions", wrong, sampled=True)


@claim("Results", "A population can persist in a landscape made only of sinks.")
def coupled_sinks(theory: Run[Theory]) -> Finding:
    rows = _living(theory)
    sinks_only = ~_in_any_patch(rows, rows.intrinsic > rows.variance / 2)
    return at_least("such landscapes found", sinks_only.sum(), 1)


@claim("Eq. 9", "Beside a lone source, a sink is used just when Eq. 9 holds.")
def eq9(theory: Run[Theory]) -> Finding:
    c = theory["pairs"]
    predicted = c.sink_growth > c.between - c.source / 2
    return never("wrong predictions", predicted != (c.share > 0), sampled=True)


@claim("Eqs. 10, C1-C4", "Mean growth less covariance is -σ(p)²/2 in every occupied patch.")
def eq10(theory: Run[Theory]) -> Finding:
    return balance(theory["patches"])


@claim("App. C", "Every source is occupied.")
def sources_occupied(theory: Run[Theory]) -> Finding:
    rows = theory["patches"]
    empty = (rows.intrinsic > rows.variance / 2) & ~rows.occupied
    return never("landscapes with an empty source", _in_any_patch(rows, empty), sampled=True)


@claim("App. C", "With independent noise, a patch is used just if its loss rate is below σ(p)²/2.")
def sinks_occupied_if_independent(theory: Run[Theory]) -> Finding:
    rows = pick(_living(theory), kind="independent")
    wrong = (rows.intrinsic > -rows.regional_variance / 2) != rows.occupied
    return never("landscapes with an exception", _in_any_patch(rows, wrong), sampled=True)


@claim("App. C", "Once several patches are used, local stochastic growth is negative in each.")
def local_growth_negative(theory: Run[Theory]) -> Finding:
    return all_sinks(theory["patches"].query("kind != 'synchronous'"))


@claim("Correlated environments", "Perfect correlation restores zero growth and empties sinks.")
def synchrony_is_ideal_free(theory: Run[Theory]) -> Finding:
    rows = pick(theory["patches"], kind="synchronous", occupied=True)
    return agrees("local stochastic growth", rows.stochastic_growth, EXACT) & below(
        "largest shortfall of a used patch from being a source",
        (rows.variance / 2 - rows.intrinsic).max(),
        0,
    )


@claim(
    "App. A, Eq. C5",
    "Mean abundance is the growth rate when rare, over the strength of crowding.",
    "Appendix A lacks the square on p_i in the text available to us; Eq. C5 has it.",
)
def mean_abundance(theory: Run[Theory]) -> Finding:
    rows = _living(theory)
    groups = [rows.kind, rows.case]
    rare = (rows.share * (rows.intrinsic - rows.covariance / 2)).groupby(groups).sum()
    crowding = ((rows.share**n * rows.self_limitation).groupby(groups).sum() for n in (1, 2))
    total = rows.total.groupby(groups).first()
    return misprint(*(agrees("relative gap", rare / c / total - 1, EXACT) for c in crowding))
