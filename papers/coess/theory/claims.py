"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, enough, misprint, pick, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, PROVED, WORDING
from patchselect.papers.coess.assumptions import GENERAL, TIE_CAVEAT
from patchselect.papers.coess.theory.params import Theory
from patchselect.papers.coess.tolerances import SEARCH_RATE, SEARCH_SHARE
from patchselect.papers.conditions import EXACT, all_sinks, balance, in_any_patch, living

_SIZE = "We prove it for three patches, and try it on random landscapes of several sizes."


def _living_under(theory: Run[Theory], noise: str) -> pd.DataFrame:
    return living(pick(theory["patches"], noise=noise))


@claim(
    ["Eq. 9", "Assumption B.3"],
    "No mutant can invade strategies under which mean growth less covariance is equal in all "
    "occupied patches and no higher elsewhere. We search for the best mutant directly.",
    evidence=INDEPENDENT,
)
def eq9(theory: Run[Theory]) -> Finding:
    best = theory["mutants"]
    invades = ~(best.rate <= SEARCH_RATE)  # so that a search with no answer counts against it
    spread = best.present & (best.used > 1)
    return (
        balance(pick(theory["patches"], noise="correlated"))
        & search("best mutants that invade", invades, "species in several patches", spread)
        & agrees(
            "gap of a resident's best mutant from zero growth", best.rate[best.present], SEARCH_RATE
        )
    )


@claim(
    "Results: one coESS",
    "A community of the paper's kinds has just one coESS. We try every set of occupied patches in "
    "landscapes of three.",
    evidence=INDEPENDENT,
    doubt="The paper speaks of the coESS throughout, but never states that there is only one.",
)
def only_one_coess(theory: Run[Theory]) -> Finding:
    rows = theory["enumerated"]
    return search(
        "communities with none or several",
        rows.solutions != 1,
        "communities in which both species persist",
        rows.both_present,
    ) & agrees("relative gap from the solver's densities", rows.gap, 1e-6)


@claim(
    "Prop. B.2",
    "With non-degenerate noise, a strategy that no mutant outgrows makes every mutant strictly "
    f"decline. {_SIZE}",
    evidence=PROVED,
    conditions=f"{GENERAL}; a positive definite covariance matrix.",
)
def strictly_uninvadable(theory: Run[Theory], proofs: Run) -> Finding:
    best = theory["mutants"].query("present")
    supports = ("one patch", "two patches", "three patches")
    return proved(proofs, *(f"Prop. B.2, {support}" for support in supports)) & search(
        "best mutants that differ from the resident and do not decline",
        ~((best.distance <= SEARCH_SHARE) | (best.rate < 0)),
        "species in several patches",
        best.used > 1,
    )


@claim(
    "Results: ideal free case",
    "With equal, perfectly correlated noise, stochastic growth is zero in every occupied patch, as "
    f"in an ideal free distribution. {_SIZE}",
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
    "An occupied patch that fluctuates against the population as a whole has negative mean growth. "
    f"{_SIZE}",
    evidence=PROVED,
    conditions=f"{GENERAL}; a positive regional variance.",
)
def buffers_lose(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "correlated")
    buffers = rows.occupied & (rows.covariance < 0)
    return proved(proofs, "Buffers") & search(
        "species with a buffer that does not lose",
        in_any_patch(rows, buffers & (rows.growth >= 0)),
        "species with a buffer",
        in_any_patch(rows, buffers),
    )


@claim(
    ["Prop. D.1", "Lemma D.1"],
    "With non-degenerate noise, a species that occupies several patches is a sink population in "
    f"each. {_SIZE}",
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
            "stochastic growth in a sole patch", rows.stochastic_growth[rows.share == 1], EXACT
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
    "A species keeps to one patch only if its stochastic growth in each other patch is no more "
    f"than minus half the variance of the difference between the two. {_SIZE}",
    evidence=PROVED,
    rests_on=["theory.patches"],
    caveat=TIE_CAVEAT,
    conditions=f"{GENERAL}; any covariances.",
)
def eq10(theory: Run[Theory], proofs: Run) -> Finding:
    rows = _living_under(theory, "correlated")
    sole = in_any_patch(rows, rows.share == 1)
    exceptions = sole & ~_within_bound(rows, rows.growth)
    derived = proved(proofs, "Eq. 10", "Eq. 10, side")
    return derived & search("exceptions", exceptions, "species in one patch", sole)


@claim(
    "Prop. D.2",
    "A species keeps to one patch just when its mean growth in each other patch is below a bound "
    f"set by the covariances between patches. {_SIZE}",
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
    return derived & tried & enough("species in several", ~sole)


@claim(
    "Prop. D.3",
    "With independent noise, no patch that a species leaves empty has positive mean growth. "
    f"{_SIZE}",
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
