"""The claims that are tested on random landscapes, many of which are also proved."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    agrees,
    at_least,
    enough,
    pick,
    proved,
    search,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED, SEARCHED
from patchselect.papers.conditions import EXACT, all_sinks, in_any_patch, living
from patchselect.papers.schreiber.measures import is_source
from patchselect.papers.schreiber.proofs.params import Proofs
from patchselect.papers.schreiber.theory.params import Theory


@claim(
    "App. C: strict ESS",
    "If the covariance matrix is positive definite, every other strategy declines when rare among "
    "residents at the ESS (derived for two patches, and tested on more).",
    evidence=SEARCHED,
)
def uninvadable(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = pick(theory["mutants"], persists=True)
    return proved(proofs, "invasion of the ESS in two patches") & search(
        "landscapes with a mutant that does not decline",
        cases.rate >= 0,
        "landscapes with three or more patches in use",
        cases.used >= 3,
    )


@claim(
    ["Eq. 8", "Results: even spread"],
    "Identical patches support a population, evenly spread, if and only if r exceeds σ²(1 + ρ(k - "
    "1))/2k (derived for two to four patches, and tested on more).",
    evidence=PROVED,
    conditions="Two to four patches with the same linear growth, which falls with abundance, a "
    "common variance σ² > 0, and a common correlation with -1/(k - 1) ≤ ρ < 1.",
)
def eq8(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["symmetric"]
    tried = search(
        "wrong predictions",
        (cases.r > cases.threshold) != (cases.density > 0),
        "landscapes of sinks within 10% of the threshold",
        cases.r < cases.variance / 2,
    )
    even = agrees("difference between two patches' shares", cases.unevenness, EXACT)
    return proved(proofs, "threshold of persistence", "even spread") & tried & even


@claim(
    "Eq. B1",
    "Eq. B1 gives the strategy that grows fastest when rare, if all its shares are positive "
    "(derived for two patches, and tested on more).",
    evidence=PROVED,
    rests_on=["theory.patches"],
    conditions="Two patches with any growth rates and a positive definite covariance matrix, for "
    "which the formula's shares are both positive.",
)
def eqB1(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rows = pick(theory["interior"], inside=True)
    larger = rows.groupby("case").size() > 2
    return (
        proved(proofs, "fastest strategy")
        & agrees(
            "difference between Eq. B1 and the numerical optimum in any share",
            rows.formula - rows.found,
            EXACT,
        )
        & enough("such landscapes with three or more patches", larger)
    )


@claim(
    "Results: one source suffices",
    "If a landscape has a source, some strategy persists in it. If it has only deterministic "
    "sinks, none does.",
    evidence=SEARCHED,
)
def persistence_extremes(theory: Run[Theory]) -> Finding:
    with_source = pick(theory["marginal"], first_patch="source")
    only_sinks = pick(theory["marginal"], first_patch="deterministic sink")
    return search(
        "extinctions despite a source",
        ~with_source.persists,
        "landscapes with one weak source, where an evenly spread population declines",
        with_source.growth_if_even < 0,
    ) & search(
        "populations in deterministic sinks alone",
        only_sinks.persists,
        "landscapes of deterministic sinks where an evenly spread population declines at a rate "
        "below 0.25",
        only_sinks.growth_if_even > -0.25,
    )


@claim(
    "Results: coupled sinks",
    "A population can persist in a landscape made only of sinks, if one is a stochastic sink.",
    evidence=SEARCHED,
)
def coupled_sinks(theory: Run[Theory]) -> Finding:
    cases = pick(theory["marginal"], first_patch="stochastic sink")
    meaning = (
        "landscapes of one stochastic sink among deterministic sinks, where an evenly spread "
        "population declines"
    )
    found = at_least("landscapes of sinks in which a population persists", cases.persists.sum(), 1)
    return found & enough(meaning, cases.growth_if_even < 0)


@claim(
    "Eq. 9",
    "In a landscape of one source i and one sink j, the sink is used if and only if its stochastic "
    "growth rate exceeds σ_ij - (σ_i² + σ_j²)/2.",
    evidence=PROVED,
    conditions="Two patches, a source and a sink, with positive variances and any correlation. "
    "Growth falls with abundance.",
)
def eq9(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["pairs"]
    sides = "sink entered under any noise", "used sink under any noise"
    return proved(proofs, "threshold for a sink", *sides) & search(
        "wrong predictions",
        (cases.stochastic_growth > cases.threshold) != (cases.share > 0),
        "sinks within 0.05 of the threshold",
        cases.stochastic_growth < 0,
    )


@claim(
    "Results: sources occupied",
    "At the ESS every source is occupied (derived for three patches, and tested on more).",
    evidence=PROVED,
    conditions="Three patches, with any covariance. A source is a patch whose mean growth when "
    "rare is strictly above half its variance.",
)
def sources_occupied(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rows = theory["patches"]
    best = rows.groupby(["kind", "case"]).intrinsic.transform("max")
    return proved(proofs, "invasion of an empty source") & search(
        "landscapes with an empty source",
        in_any_patch(rows, is_source(rows) & ~rows.occupied),
        "landscapes with a source that is not their best patch",
        in_any_patch(rows, is_source(rows) & (rows.intrinsic < best)),
    )


@claim(
    ["Results: sinks in independent noise", "App. C: entering a patch"],
    "With independent noise, every stochastic sink is used, and a deterministic sink is used if "
    "and only if its rate of decline is below σ(p)²/2 (derived for three patches, and tested on "
    "more).",
    evidence=PROVED,
    conditions="Three uncorrelated patches with any variances, and a population that persists. "
    "σ(p)² is that of the ESS. Growth falls with abundance.",
)
def sinks_occupied_if_independent(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rows = pick(living(theory["patches"]), kind="independent")
    predicted = rows.intrinsic > -rows.regional_variance / 2
    derived = proved(proofs, "gain from an empty patch", "threshold under independent noise")
    derived &= proved(proofs, "used patch under independent noise")
    return derived & search(
        "landscapes with an exception",
        in_any_patch(rows, predicted != rows.occupied),
        "landscapes with a sink that should be used",
        in_any_patch(rows, predicted & ~is_source(rows)),
    )


@claim(
    "Results: noise within a sink",
    "With independent noise, larger fluctuations in a deterministic sink can reduce its population "
    "but never empty it.",
    evidence=SEARCHED,
    rests_on=["theory.patches"],
)
def noisy_sink_stays_occupied(theory: Run[Theory]) -> Finding:
    cases = theory["noisy_sink"]
    used = cases.before > 0
    return search(
        "sinks emptied",
        used & (cases.after == 0),
        "occupied sinks whose variance rose a hundredfold",
        used,
    ) & at_least("sinks whose share fell", (cases.after < cases.before).sum(), 1)


@claim(
    "Results: negative local growth",
    "If several patches are used and the covariance matrix is positive definite, local stochastic "
    "growth is negative in each, sources included.",
    evidence=SEARCHED,
)
def local_growth_negative(theory: Run[Theory]) -> Finding:
    rows = living(theory["patches"]).query("kind != 'synchronous'")
    shared_source = in_any_patch(rows, is_source(rows) & (rows.share < 1))
    return all_sinks(rows) & enough(
        "landscapes with a source among several occupied patches", shared_source
    )


@claim(
    "Results: perfect correlation",
    "When all patches fluctuate identically, local stochastic growth is zero in each occupied "
    "patch, and sinks are empty (derived for up to three patches, and tested on more).",
    evidence=PROVED,
    conditions="Up to three patches with a common variance σ² > 0 and a correlation of 1, of which "
    "at least one is a source. Growth falls with abundance.",
)
def synchrony_is_ideal_free(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rows = pick(living(theory["patches"]), kind="synchronous")
    sink = ~is_source(rows)
    return (
        proved(proofs, "local growth under shared noise", "used patch under shared noise")
        & agrees(
            "deviation of local stochastic growth from zero",
            rows.stochastic_growth[rows.occupied],
            EXACT,
        )
        & search(
            "landscapes with an occupied sink",
            in_any_patch(rows, sink & rows.occupied),
            "inhabited landscapes with a stochastic sink",
            in_any_patch(rows, sink & (rows.intrinsic > 0)),
        )
    )
