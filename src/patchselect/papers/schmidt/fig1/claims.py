"""What the paper says of Figure 1."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_most, below, mean, misprint, near, pick
from patchselect.audit.run import Run

from ..measures import invades, mean_boundary
from .params import Fig1


@claim("Eq. 1", "A persisting population has a geometric mean fitness of one.")
def eq1_unit_fitness(fig1: Run[Fig1]) -> Finding:
    rate = mean(pick(fig1["mutants"], shift=0.0).invasion_rate)
    return near("mean log fitness of the resident strategy", rate, 0, 1e-3)


@claim("Eq. 2", "The strategy at which Eq. 2 holds is a fitness maximum, so an ESS.")
def eq2_is_a_maximum(fig1: Run[Fig1]) -> Finding:
    less, more = (mean(pick(fig1["mutants"], shift=s).invasion_rate) for s in (-0.1, 0.1))
    return below("growth with 0.1 less in A", less, 0) & below("with 0.1 more", more, 0)


@claim("Eq. 3, Results", "Without noise the sink goes unused and species 1 wins.")
def constant_environment(fig1: Run[Fig1]) -> Finding:
    in_sink = 1 - pick(fig1["controls"], case="constant", species=1).share.min()
    return at_most("species 1's share in the sink", in_sink, 0) & invades(
        fig1, "constant", 2, False
    )


@claim("Results", "With enough noise, using the sink pays as a hedge.")
def sink_use_evolves(fig1: Run[Fig1]) -> Finding:
    in_sink = 1 - pick(fig1["controls"], case="example", species=2).share
    return above("species 2's share in the sink", mean(in_sink), 0.01)


@claim("Fig. 1", "Species 2 persists only if it dies clearly less in the sink.")
def mortality_gap(fig1: Run[Fig1]) -> Finding:
    table = pick(fig1["protocol"], lost=2)
    gap = (table.mortality_1 - table.mortality_2).groupby(table.replicate).min()
    return above("smallest gap in mortality that suffices", mean(gap), 0)


@claim(
    "Fig. 1 caption",
    "Coexistence comes with low sink mortality for species 1 and high for species 2.",
    "In the text available to us the caption swaps the species; the Results have them the right "
    "way round. The caption's K_1B must likewise be K_2A, as a hard sink has no capacity.",
)
def caption_order(fig1: Run[Fig1]) -> Finding:
    return misprint(
        invades(fig1, "swapped", 2, True),
        invades(fig1, "example", 2, True) & invades(fig1, "example", 1, True),
    )


@claim("Fig. 1", "Harsher sinks for species 1 widen coexistence, up to a plateau.")
def plateau(fig1: Run[Fig1]) -> Finding:
    first, *_, last_but_one, last = (
        mean_boundary(fig1["protocol"], mortality_1=m) for m in fig1.params.mortality
    )
    in_sink = 1 - pick(fig1["controls"], case="harshest", species=1).share
    return (
        above("total rise of the boundary", mean(last - first), 0)
        & near("its rise over the last interval", mean(last - last_but_one), 0, 0.01)
        & at_most("species 1's share in the sink there", mean(in_sink), 0.01)
    )


@claim("Fig. 1", "Faster growth in the source widens the region of coexistence.")
def region_grows_with_growth(fig1: Run[Fig1]) -> Finding:
    areas = pd.concat(
        [mean_boundary(fig1["protocol"], growth=r) for r in fig1.params.growth], axis=1
    )
    return above("smallest rise of the mean boundary", mean(areas.diff(axis=1).min(axis=1)), 0)


@claim("Results", "More noise widens the region of coexistence too.")
def region_grows_with_noise(fig1: Run[Fig1]) -> Finding:
    rise = mean_boundary(fig1["protocol"]) - mean_boundary(fig1["calmer"])
    return above("rise of the mean boundary", mean(rise), 0)


@claim("Simulations", "Another criterion of extinction gives much the same boundaries.")
def extinction_criterion(fig1: Run[Fig1]) -> Finding:
    short, long = (pick(fig1[name], lost=2) for name in ("protocol", "long_run"))
    point = ["growth", "mortality_1"]
    both = short.join(long.groupby(point).mortality_2.mean().rename("limit"), on=point)
    shift = (both.mortality_2 - both.limit).abs().groupby(both.replicate).mean()
    found = at_most("a run's mean distance from the invasion criterion", mean(shift), 0.05)
    return found.noting("jagged runs", fig1["protocol"].jagged.sum())


@claim("Results", "Take away the sink and species 2 is lost from the source as well.")
def sink_is_needed(fig1: Run[Fig1]) -> Finding:
    return invades(fig1, "example", 2, True) & invades(fig1, "no sink", 2, False)


@claim(
    "Results, Fig. 1",
    "With a moderate advantage in the source, species 1 persists whatever the sink does.",
    "When species 2 hardly dies in the sink, it excludes species 1 here too, as in Figure 2. The "
    "original axes may stop short of such low mortalities; we have not seen them.",
)
def species_1_always_persists(fig1: Run[Fig1]) -> Finding:
    short, long = (
        mean(mean_boundary(fig1[name], lost=1, mortality_1=fig1.params.mortality[-1]))
        for name in ("protocol", "long_run")
    )
    found = at_most("mortality of species 2 below which species 1 is lost", short, 0.01)
    return found.noting("by the invasion criterion", long)
