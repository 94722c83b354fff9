"""General conclusions, tried on random landscapes."""

from dataclasses import replace

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, above, enough, pick, proportion, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import SEARCHED
from patchselect.papers.conditions import living
from patchselect.papers.schreiber.searches.params import CAPACITY, DEATH, Searches
from patchselect.papers.schreiber.theory.params import Theory

_AGREEMENT = 1e-4  # between the solver's share and the optimiser's
_SHARED = "landscapes with a clear best patch and several in use"


def _smallest(exceptions: pd.DataFrame) -> tuple[pd.Series, str]:
    """Return the first of the exceptions that have the fewest patches, and its description."""
    row = exceptions.loc[exceptions.patches.idxmin()]
    return row, (
        f"The smallest counterexample that we found has {row.patches} patches, with birth rates "
        f"{row.birth}, a death rate of {DEATH:g}, capacities of {CAPACITY:g}, and variances"
    )


def _undecided_if_any(unconfirmed: pd.Series, found: Finding) -> Finding:
    return replace(found, holds=None) if unconfirmed.any() else found


@claim(
    "Discussion: undermatching",
    "Whenever patches do not fluctuate identically, the best patch contains a smaller share of the "
    "population than its abundance in isolation predicts.",
    "The prediction ignores covariance. A patch that fluctuates out of step with the others "
    "spreads their risk, and can be used more than predicted even if it is the best.",
    evidence=SEARCHED,
    rests_on=["'best' taken as highest in both birth rate and abundance in isolation"],
    caveat="The abstract and discussion state this without conditions, but the closing paragraph "
    "says only that undermatching can be optimal. Only exceptions that a general optimiser "
    "confirms are counted.",
)
def undermatching_in_general(searches: Run[Searches]) -> Finding:
    rows = pick(searches["matching"], noise="uneven")
    confirmed = rows.is_exception & ((rows.confirmed - rows.share).abs() < _AGREEMENT)
    confirmed &= rows.confirmed > rows.predicted
    found = search("overmatched best patches", confirmed, _SHARED, rows.is_relevant)
    if not confirmed.any():
        return _undecided_if_any(rows.is_exception, found)
    row, landscape = _smallest(rows[confirmed])
    noise = (
        f"Patches {row.cluster} are correlated at {row.correlation:g}"
        if row.cluster
        else "They fluctuate independently"
    )
    ordered = rows[rows.is_relevant].sort_values("patches")
    highest = (ordered.share - ordered.predicted).groupby(ordered.patches).max()
    return found.explained(
        "The best patch holds more of the population than its abundance in isolation predicts, "
        f"not less, in {confirmed.sum()} of {rows.is_relevant.sum()} random landscapes. "
        f"{landscape} {row.variance}. {noise}. The first patch holds {row.share:.3f} of the "
        f"population, where {row.predicted:.3f} is predicted.",
        Sketch(
            "Number of patches",
            "Best patch's share minus its prediction",
            found={"Highest found": (highest.index, highest)},
            said={"Stays below this": (highest.index, 0 * highest)},
        ),
    )


@claim(
    "Discussion: undermatching",
    "If patches differ only in birth rate, and every pair has the same correlation below 1, the "
    "best patch contains a smaller share of the population than its abundance in isolation "
    "predicts.",
    evidence=SEARCHED,
)
def undermatching_in_even_noise(searches: Run[Searches]) -> Finding:
    rows = pick(searches["matching"], noise="even")
    return search("overmatched best patches", rows.is_exception, _SHARED, rows.is_relevant)


@claim(
    "Abstract: rising variance",
    "As independent fluctuations grow, a range with room to widen does so first, and only then is "
    "the population left in sinks alone.",
    "An empty patch is entered only when half the regional variance exceeds its rate of decline. "
    "For a strong sink, that happens after the last source has gone, or never.",
    evidence=SEARCHED,
    rests_on=["all variances raised in proportion"],
    caveat="The order holds in the paper's own example, Figure 2A. Only exceptions that a general "
    "optimiser confirms are counted.",
)
def variance_widens_first(searches: Run[Searches]) -> Finding:
    rows = searches["rising_variance"]
    confirmed, has_room = rows.is_exception & rows.is_confirmed, rows.start < rows.patches
    found = search(
        "ranges that have not widened when the last source goes",
        confirmed,
        "landscapes with an empty patch",
        has_room,
    )
    if not confirmed.any():
        return _undecided_if_any(rows.is_exception, found)
    row, landscape = _smallest(rows[confirmed])
    outcome = "it dies out" if row.without_sources == 0 else "it still uses no more"
    late = confirmed[has_room].groupby(rows.patches).mean()
    return found.explained(
        "As variance rises, every patch becomes a sink before the range widens in "
        f"{confirmed.sum()} of {has_room.sum()} random landscapes with an empty patch. "
        f"{landscape} in the ratio {row.variance}. The population starts in {row.start} of them, "
        f"and when the last source becomes a sink, at {row.last_source:.3g} times those "
        f"variances, {outcome}.",
        Sketch(
            "Number of patches",
            "Share of ranges that have not widened",
            found={"When the last source goes": (late.index, late)},
            said={"None": (late.index, 0 * late)},
        ),
    )


@claim(
    "Abstract: rising variance",
    "As independent fluctuations grow, a range never narrows before the population dies out, and a "
    "population that starts in several patches is left in sinks alone before it does.",
    evidence=SEARCHED,
    rests_on=["all variances raised in proportion"],
)
def variance_ends_in_sinks(searches: Run[Searches]) -> Finding:
    rows = searches["rising_variance"]
    several = rows.start > 1
    exceptions = rows.narrows | (rows.end > 0) | (several & (rows.without_sources == 0))
    return search("exceptions", exceptions, "populations that start in several patches", several)


@claim(
    "Abstract: rising mortality",
    "As mortality rises in patches that fluctuate independently, the first change in the range is "
    "a contraction, and the population finally dies out.",
    evidence=SEARCHED,
)
def mortality_narrows_first(searches: Run[Searches]) -> Finding:
    rows = searches["rising_mortality"]
    exceptions = (rows.first_change > 0) | (rows.end > 0)
    return search("exceptions", exceptions, "ranges that change", rows.first_change != 0)


@claim(
    "Results: preferred region",
    "Other things being equal, a patch is used less if its region is larger or more correlated.",
    evidence=SEARCHED,
)
def clusters_used_less(searches: Run[Searches]) -> Finding:
    rows = searches["regions"]
    exceptions = rows.persists & (rows.riskier >= rows.safer)
    return search("exceptions", exceptions, "populations that persist", rows.persists)


@claim(
    "Results: negative local growth",
    "Local stochastic growth typically differs between the patches that a population uses.",
    evidence=SEARCHED,
    rests_on=["'typically' taken as in most landscapes"],
)
def local_growth_typically_unequal(theory: Run[Theory]) -> Finding:
    rows = living(theory["patches"]).query("kind != 'synchronous' and 0 < share < 1")
    growth = rows.groupby(["kind", "case"]).stochastic_growth
    differs = growth.max() - growth.min() > 1e-6
    found = above("share of landscapes in which it differs", proportion(differs), 0.5)
    return found & enough("landscapes with several patches in use", growth.size() > 1)
