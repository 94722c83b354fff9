"""The paper's claims about Figure 1."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, above, at_most, below, mean, near, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, CONSISTENCY
from patchselect.papers.schmidt.fig1.params import Fig1
from patchselect.papers.schmidt.measures import TAKEN_AS_USE, USE_THRESHOLD, invades, mean_boundary

SIMILAR = 0.05  # a difference in mortality that is a twentieth of its range
SIMILARITY = f"'similar' taken as within {SIMILAR} in mortality"


@claim(
    "Model: unit fitness",
    "A persisting population has a geometric mean fitness of one.",
    evidence=CONSISTENCY,
)
def eq1_unit_fitness(fig1: Run[Fig1]) -> Finding:
    rate = mean(pick(fig1["mutants"], shift=0.0).invasion_rate)
    return near("mean log fitness of the resident strategy", rate, 0, 1e-3)


@claim(
    "Eq. 2",
    "Where Eq. 2 holds, a rare mutant that uses the source more or less than the residents do "
    "declines.",
    evidence=COMPUTED,
    rests_on=["fig1.example"],
)
def eq2_is_a_maximum(fig1: Run[Fig1]) -> Finding:
    less = mean(pick(fig1["mutants"], shift=-0.1).invasion_rate)
    more = mean(pick(fig1["mutants"], shift=0.1).invasion_rate)
    lower = below("invasion rate of a mutant whose share in the source is 0.1 lower", less, 0)
    return lower & below("invasion rate of one whose share is 0.1 higher", more, 0)


@claim(
    "Results: exclusion without noise",
    "Without noise the stronger competitor, species 1, abandons the sink and excludes species 2.",
    evidence=COMPUTED,
)
def constant_environment(fig1: Run[Fig1]) -> Finding:
    in_sink = 1 - pick(fig1["controls"], case="constant", species=1).share.min()
    abandons = at_most("species 1's share in the sink, after evolving from one half", in_sink, 0)
    return abandons & invades(fig1, "constant", 2, expected=False)


@claim(
    "Results: bet hedging",
    "With enough noise in the source, using the sink is favoured as a form of bet hedging.",
    evidence=COMPUTED,
    rests_on=["fig1.mortality", TAKEN_AS_USE],
)
def sink_use_evolves(fig1: Run[Fig1]) -> Finding:
    in_sink = 1 - pick(fig1["controls"], case="mildest", species=1).share
    return above(
        "species 1's share in the sink, at the lowest mortality", mean(in_sink), USE_THRESHOLD
    )


@claim(
    ["Fig. 1", "Results: gap in mortality"],
    "The weaker competitor, species 2, persists only if its mortality in the sink is lower than "
    "that of species 1.",
    evidence=COMPUTED,
)
def mortality_gap(fig1: Run[Fig1]) -> Finding:
    table = pick(fig1["protocol"], lost=2)
    gap = (table.mortality_1 - table.mortality_2).groupby(table.replicate).min()
    return above("smallest advantage in sink mortality with which species 2 persists", mean(gap), 0)


@claim(
    ["Fig. 1", "Results: trade-off"],
    "The two species can coexist if the weaker competitor survives better in the sink.",
    evidence=COMPUTED,
    rests_on=["fig1.mortality"],
)
def trade_off_gives_coexistence(fig1: Run[Fig1]) -> Finding:
    second_lost, first_lost = (mean_boundary(fig1["long_run"], lost=i) for i in (2, 1))
    return above("mean width of the region of mutual invasion", mean(second_lost - first_lost), 0)


@claim(
    "Fig. 1 caption",
    "The species coexist when species 1 seldom dies in the sink and species 2 often does.",
    evidence=COMPUTED,
    rests_on=["fig1.example"],
    doubt="The caption asks for low mortality in species 1 and high in species 2, but the paper "
    "also calls the negative growth rate in the sink a mortality. If the caption means that rate, "
    "a lower value means more deaths, and it agrees with the Results. We have not seen "
    "which scale the figure's axes use.",
)
def caption_order(fig1: Run[Fig1]) -> Finding:
    signed = mean(pick(fig1["controls"], case="example", species=2).invasion_rate)
    return invades(fig1, "swapped", 2, expected=True).noting(
        "its invasion rate if mortality is read as the negative growth rate", signed
    )


@claim(
    ["Fig. 1", "Results: plateau"],
    "The higher the mortality of species 1 in the sink, the higher the sink mortality at which "
    "species 2 can persist, until species 1 stops using the sink.",
    evidence=COMPUTED,
    rests_on=["fig1.mortality", "a plateau taken as a change of at most 0.01", TAKEN_AS_USE],
)
def plateau(fig1: Run[Fig1]) -> Finding:
    boundaries = [mean_boundary(fig1["protocol"], mortality_1=m) for m in fig1.params.mortality]
    first, last_but_one, last = boundaries[0], boundaries[-2], boundaries[-1]
    in_sink = 1 - pick(fig1["controls"], case="harshest", species=1).share
    return (
        above("total rise in the sink mortality that species 2 can tolerate", mean(last - first), 0)
        & near("its rise over the last interval", mean(last - last_but_one), 0, 0.01)
        & at_most(
            "species 1's share in the sink at its highest mortality", mean(in_sink), USE_THRESHOLD
        )
    )


@claim(
    ["Fig. 1", "Results: effect of growth"],
    "Faster growth in the source lets the weaker competitor persist at a higher mortality in the "
    "sink.",
    evidence=COMPUTED,
)
def region_grows_with_growth(fig1: Run[Fig1]) -> Finding:
    by_growth = [mean_boundary(fig1["protocol"], growth=r) for r in fig1.params.growth]
    rises = pd.concat(by_growth, axis=1).diff(axis=1)
    return above(
        "smallest rise, from one growth rate to the next, in the mean sink mortality that species "
        "2 can tolerate",
        mean(rises.min(axis=1)),
        0,
    )


@claim(
    "Results: effect of noise",
    "More noise in the source lets the weaker competitor persist at a higher mortality in the "
    "sink.",
    evidence=COMPUTED,
    rests_on=["fig1.lower_sigma"],
)
def region_grows_with_noise(fig1: Run[Fig1]) -> Finding:
    rise = mean_boundary(fig1["protocol"]) - mean_boundary(fig1["calmer"])
    return above(
        "rise with noise in the mean sink mortality that species 2 can tolerate", mean(rise), 0
    )


@claim(
    "Simulations: repeatability",
    "Species 2 is lost at similar sink mortalities in replicate runs.",
    evidence=COMPUTED,
    rests_on=[SIMILARITY],
)
def boundaries_repeat(fig1: Run[Fig1]) -> Finding:
    points = pick(fig1["protocol"], lost=2).groupby(["growth", "mortality_1"])
    spread = points.mortality_2.std().mean()
    return at_most("standard deviation between runs, averaged over the boundary", spread, SIMILAR)


@claim(
    "Simulations: extinction criterion",
    "Species 2 is lost at similar sink mortalities whether extinction is judged by the long-term "
    "trend or by a threshold of density.",
    evidence=COMPUTED,
    rests_on=[SIMILARITY],
)
def extinction_criterion(fig1: Run[Fig1]) -> Finding:
    short, long = pick(fig1["protocol"], lost=2), pick(fig1["long_run"], lost=2)
    point = ["growth", "mortality_1"]
    both = short.join(long.groupby(point).mortality_2.mean().rename("limit"), on=point)
    shift = (both.mortality_2 - both.limit).abs().groupby(both.replicate).mean()
    found = at_most(
        "mean distance between a run's boundary and the boundary given by the invasion rate",
        mean(shift),
        SIMILAR,
    )
    return found.noting("runs in which a search for the ESS cycled", fig1["protocol"].jagged.sum())


@claim(
    "Results: species 2 needs the sink",
    "Without the sink, the weaker competitor is lost from the source as well.",
    evidence=COMPUTED,
    rests_on=["fig1.mortality"],
)
def sink_is_needed(fig1: Run[Fig1]) -> Finding:
    limit = mean(mean_boundary(fig1["long_run"]))
    with_sink = above("mean sink mortality below which species 2 invades", limit, 0)
    return with_sink & invades(fig1, "no sink", 2, expected=False)


@claim(
    ["Fig. 1", "Results: species 1 is safe"],
    "With a moderate advantage in the source, the stronger competitor persists whether or not "
    "there is a sink.",
    "When species 2 hardly dies in the sink, it excludes species 1 here too, as in Figure 2.",
    evidence=COMPUTED,
    rests_on=["fig1.mortality", "sink mortalities below 0.01 ignored"],
    caveat="The paper says this of Figure 1, which we have not seen. If its axes stop short of "
    "such low mortalities of species 2, the statement may be true of all that it shows. Each "
    "mortality quoted is a mean over replicate runs. The paper would be right if Eq. 3 divided "
    "by the mean carrying capacity, instead of the current year's, but that departs from the "
    "printed equation, which has the same K in the numerator and the denominator.",
)
def species_1_always_persists(fig1: Run[Fig1]) -> Finding:
    harshest = fig1.params.mortality[-1]
    short = mean(mean_boundary(fig1["protocol"], lost=1, mortality_1=harshest))
    long = mean(mean_boundary(fig1["long_run"], lost=1, mortality_1=harshest))
    found = at_most("mortality of species 2 below which species 1 is lost", short, 0.01)
    at_harshest = pick(fig1["protocol"], lost=1, mortality_1=harshest)
    by_growth = at_harshest.groupby("growth").mortality_2.mean()
    each = ", ".join(f"{limit:.0%} at r = {growth:g}" for growth, limit in by_growth.items())
    curve = pick(fig1["protocol"], lost=1).groupby("mortality_1").mortality_2.mean()
    sketch = Sketch(
        "Stronger competitor's mortality in the sink",
        "Weaker competitor's mortality in the sink",
        found={"Stronger one is lost below this": (curve.index, curve)},
        said={"It is never lost": (curve.index, 0 * curve)},
    )
    return found.noting("that mortality if judged by the invasion rate", long).explained(
        f"Where the sink kills {harshest:.0%} of the stronger competitor each generation, that "
        f"species falls below the paper's threshold of extinction if the sink kills less than "
        f"about {short.value:.0%} of the weaker one. That is a mean over the growth rates in the "
        f"source ({each}). Judged by whether the stronger one can increase when rare, the mean "
        f"is {long.value:.0%}.",
        sketch,
    )


@claim(
    "Results: coexistence at fixed shares",
    "If habitat use cannot evolve, a sink can let the two species coexist without any noise.",
    evidence=COMPUTED,
    rests_on=["fig1.example"],
)
def fixed_strategies_coexist(fig1: Run[Fig1]) -> Finding:
    by_share = fig1["fixed"].groupby("share")
    lower_rate = by_share.invasion_rate.min()
    best = lower_rate.idxmax()
    rarer = by_share.density.min()[best]
    found = above(
        "the lower of the two invasion rates, at the share in the source that maximises it",
        lower_rate[best],
        0,
    )
    persists = above("the rarer species' final density", rarer, fig1.params.extinct_below)
    return (found & persists).noting("that share", best)


@claim(
    "Caveats: independent noise",
    "With a hard sink, coexistence is more common if each species has its own good and bad years.",
    evidence=COMPUTED,
    rests_on=["fig1.mortality"],
    doubt="The paper offers this only as a possibility, and leaves it to later work.",
)
def independent_noise_aids_coexistence(fig1: Run[Fig1]) -> Finding:
    shared, separate = (
        mean_boundary(fig1[name], lost=2) - mean_boundary(fig1[name], lost=1)
        for name in ("shared_years", "separate_years")
    )
    found = above("widening of the region in which both persist", mean(separate - shared), 0)
    return found.noting("its mean width under shared noise", shared.mean())
