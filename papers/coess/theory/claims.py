"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    enough,
    misprint,
    pick,
    proportion,
    proved,
    search,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, PROVED, SEARCHED, WORDING
from patchselect.papers.coess.assumptions import GENERAL, TIE_CAVEAT
from patchselect.papers.coess.theory.params import Theory
from patchselect.papers.coess.tolerances import SEARCH_RATE_TOLERANCE, SEARCH_SHARE_TOLERANCE
from patchselect.papers.conditions import EXACT, all_sinks, balance, in_any_patch, living

_HOW_CHECKED = "We prove it for three patches and test it on random landscapes of several sizes."


def _living_under(theory: Run[Theory], noise: str) -> pd.DataFrame:
    return living(pick(theory["patches"], noise=noise))


@claim(
    ["Eq. 9", "Assumption B.3"],
    "No mutant can invade strategies under which mean growth minus covariance is equal in all "
    "occupied patches and no higher elsewhere. We search for the best mutant directly.",
    evidence=INDEPENDENT,
)
def eq9(theory: Run[Theory]) -> Finding:
    best = theory["mutants"]
    invades = ~(best.rate <= SEARCH_RATE_TOLERANCE)  # so that a failed search (NaN) counts as one
    spread = best.present & (best.used > 1)
    return (
        balance(pick(theory["patches"], noise="correlated"))
        & search("best mutants that invade", invades, "species in several patches", spread)
        & agrees(
            "deviation from zero of the growth rate of a resident's best mutant",
            best.rate[best.present],
            SEARCH_RATE_TOLERANCE,
        )
    )


@claim(
    "Results: one coESS",
    "A community of the kinds that the paper studies has exactly one coESS. We try every set of "
    "occupied patches in landscapes of three patches.",
    evidence=INDEPENDENT,
    doubt="The paper speaks of the coESS throughout, but never states that there is only one.",
)
def only_one_coess(theory: Run[Theory]) -> Finding:
    rows = theory["enumerated"]
    return search(
        "communities with no coESS or more than one",
        rows.solutions != 1,
        "communities in which both species persist",
        rows.both_present,
    ) & agrees("relative difference from the solver's densities", rows.gap, 1e-6)


@claim(
    "Prop. B.2",
    "With non-degenerate noise, if no mutant grows faster than the resident strategy, then every "
    f"mutant strictly declines. {_HOW_CHECKED}",
    evidence=PROVED,
    conditions=f"{GENERAL}; a positive definite covariance matrix.",
)
def strictly_uninvadable(theory: Run[Theory], proofs: Run) -> Finding:
    best = theory["mutants"].query("present")
    supports = ("one patch", "two patches", "three patches")
    return proved(proofs, *(f"Prop. B.2, {support}" for support in supports)) & search(
        "best mutants that differ from the resident and do not decline",
        ~((best.distance <= SEARCH_SHARE_TOLERANCE) | (best.rate < 0)),
        "species in several patches",
        best.used > 1,
    )


@claim(
    "Results: ideal free case",
    "With equal, perfectly correlated noise, stochastic growth is zero in every occupied patch, as "
    f"in an ideal free distribution. {_HOW_CHECKED}",
    evidence=PROVED,
    conditions=f"{GENERAL}; all its variances and covariances equal.",
)
def synchrony_is_ideal_free(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "synchronous")
    return proved(proofs, "Synchrony") & search(
        "species with growth other than zero in an occupied patch",
        in_any_patch(rows, rows.occupied & (rows.stochastic_growth.abs() > EXACT)),
        "species in several patches",
        in_any_patch(rows, rows.occupied & (rows.share < 1)),
    )


@claim(
    "Results: buffers",
    "An occupied patch whose fluctuations covary negatively with those of the whole population (a "
    f"buffer) has negative mean growth. {_HOW_CHECKED}",
    evidence=PROVED,
    conditions=f"{GENERAL}; a positive regional variance.",
)
def buffers_lose(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "correlated")
    buffers = rows.occupied & (rows.covariance < 0)
    return proved(proofs, "Buffers") & search(
        "species with a buffer whose mean growth is not negative",
        in_any_patch(rows, buffers & (rows.growth >= 0)),
        "species with a buffer",
        in_any_patch(rows, buffers),
    )


@claim(
    ["Prop. D.1", "Lemma D.1"],
    "With non-degenerate noise, a species that occupies several patches is a sink population in "
    f"each. {_HOW_CHECKED}",
    evidence=PROVED,
    rests_on=["theory.patches"],
    conditions=f"{GENERAL}; a positive definite covariance matrix.",
)
def all_populations_sinks(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "correlated")
    spread = in_any_patch(rows, rows.occupied & (rows.share < 1))
    return (
        proved(proofs, "Prop. D.1, two patches", "Prop. D.1, three patches")
        & all_sinks(rows)
        & enough("species in several patches", spread)
        & agrees(
            "deviation from zero of the stochastic growth of a species in one patch",
            rows.stochastic_growth[rows.share == 1],
            EXACT,
        )
    )


def _within_bound(rows: pd.DataFrame, growth: pd.Series) -> pd.Series:
    """Return for which species `growth` is below the bound in every patch but their main one."""
    exceeds = ~_in_main(rows) & (growth >= rows.with_main - rows.main / 2)
    return ~in_any_patch(rows, exceeds)


def _in_main(rows: pd.DataFrame) -> pd.Series:
    """Return which rows are of the patch that their species uses most."""
    return rows.share == rows.groupby(["kind", "case", "species"]).share.transform("max")


@claim(
    "Eq. 10",
    "A species is confined to one patch only if its stochastic growth in each other patch is no "
    f"more than minus half the variance of the difference between the two. {_HOW_CHECKED}",
    evidence=PROVED,
    rests_on=["theory.patches"],
    caveat=TIE_CAVEAT,
    conditions=f"{GENERAL}; any covariances.",
)
def eq10(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "correlated")
    sole = in_any_patch(rows, rows.share == 1)
    exceptions = sole & ~_within_bound(rows, rows.growth)
    derived = proved(proofs, "Eq. 10", "Eq. 10, direction of the inequality")
    return derived & search("exceptions", exceptions, "species in one patch", sole)


@claim(
    "Prop. D.2",
    "A species is confined to one patch if and only if its mean growth in each other patch is "
    f"below a bound set by the covariances between patches. {_HOW_CHECKED}",
    "The text available to us bounds the occupied patch's growth rate, where Eq. 10 and the "
    "proof have the other patch's.",
    evidence=PROVED,
    rests_on=["theory.patches"],
    caveat=TIE_CAVEAT,
    conditions=f"{GENERAL}; a positive definite covariance matrix.",
    weight=WORDING,
)
def sole_patch_iff(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "correlated")
    sole = in_any_patch(rows, rows.share == 1)
    in_main = rows.growth.where(_in_main(rows))
    growth_of_main = in_main.groupby([rows.kind, rows.case, rows.species]).transform("max")
    printed = _within_bound(rows, growth_of_main)
    corrected = _within_bound(rows, rows.growth)
    tried = misprint(
        printed=search("exceptions", printed != sole, "species in one patch", sole),
        corrected=search("exceptions", corrected != sole, "species in one patch", sole),
    )
    derived = proved(proofs, "Prop. D.2", "Prop. B.2, one patch")
    return derived & tried & enough("species in several patches", ~sole)


@claim(
    "Prop. D.3",
    "With independent noise, no patch that a species leaves empty has positive mean growth. "
    f"{_HOW_CHECKED}",
    evidence=PROVED,
    conditions=f"{GENERAL}; independent noise with positive variances.",
)
def no_empty_stochastic_sinks(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "independent")
    return proved(proofs, "Prop. D.3") & search(
        "species that could grow in an empty patch",
        in_any_patch(rows, ~rows.occupied & (rows.growth > 0)),
        "species that leave a patch empty",
        in_any_patch(rows, ~rows.occupied),
    )


@claim(
    "Discussion: tangent portfolio",
    "At a coESS a species typically gives up mean growth, which it could have in its best patch, "
    "for a lower variance.",
    evidence=SEARCHED,
    rests_on=["'typically' taken as for most species"],
)
def typically_hedges(theory: Run[Theory]) -> Finding:
    rows = _living_under(theory, "correlated")
    species = [rows.case, rows.species]
    best = rows.loc[rows.growth.groupby(species).idxmax()]
    mean = (rows.share * rows.growth).groupby(species).sum().to_numpy()
    hedges = (mean < best.growth - EXACT) & (best.regional_variance < best.variance)
    found = above("share of species that do", proportion(hedges), 0.5)
    return found & enough("species that persist", best.total > 0)
