"""The paper's claims about Figure 3."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, above, agrees, at_most, mean
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, CONSISTENCY, INDEPENDENT
from patchselect.papers.schmidt.fig3.params import Fig3
from patchselect.papers.schmidt.fig5.params import Fig5
from patchselect.papers.schmidt.measures import (
    HIGH,
    HIGH_NOISE,
    HIGHEST,
    MODERATE,
    NOISE_AXIS,
    TAKEN_AS_USE,
    USE_THRESHOLD,
    against_noise,
    at_noise,
    by_noise,
)


def _eq5_margin(p: Fig3 | Fig5) -> float:
    (k1a, k1b), (k2a, k2b) = p.capacity
    a12, a21 = p.competition
    return min(k1a - k2a / a21, k1a / a12 - k2a, k2b - k1b / a12, k2b / a21 - k1b)


@claim(
    "Eq. 5",
    "The values in the captions of Figures 3 and 5 satisfy Eq. 5, as the paper assumes.",
    evidence=CONSISTENCY,
)
def eq5(fig3: Run[Fig3], fig5: Run[Fig5]) -> Finding:
    margin = min(_eq5_margin(fig3.params), _eq5_margin(fig5.params))
    return above("smallest margin in the four inequalities", margin, 0)


@claim(
    ["Eq. 1", "Eq. 2", "Eq. 4"],
    "The strategies that solve Eq. 2 are an ESS: at each level of noise in Figure 3, no rare "
    "mutant has a higher geometric mean fitness.",
    evidence=INDEPENDENT,
    rests_on=["a gain below 0.1% per generation, and densities within 5%, taken as sampling error"],
)
def ess_resists_mutants(fig3: Run[Fig3]) -> Finding:
    plain = fig3["plain"].set_index(["sigma", "species"])
    library = fig3["long_run"].groupby(["sigma", "species"]).density.mean()
    gap = (plain.density - library) / library.clip(lower=fig3.params.extinct_below)
    resists = at_most(
        "best mutant's gain in log fitness, in an independent simulation",
        plain.mutant_gain.max(),
        1e-3,
    )
    return resists & agrees(
        "relative difference in mean density between that simulation and the library's", gap, 0.05
    )


@claim(
    ["Fig. 3", "Results: the ghost"],
    "Without noise each species keeps to its own habitat, and reaches its carrying capacity there.",
    evidence=COMPUTED,
    rests_on=["fig3.start"],
)
def ghost(fig3: Run[Fig3]) -> Finding:
    away = [at_noise(fig3, species, "away", 0.0) for species in (1, 2)]
    density = np.transpose([at_noise(fig3, species, "density", 0.0) for species in (1, 2)])
    unfilled = density / np.diag(fig3.params.capacity) - 1
    partitioned = agrees("share in the rival's habitat", away, 0)
    return partitioned & agrees("relative difference from carrying capacity", unfilled, 1e-6)


@claim(
    ["Fig. 3", "Results: weak noise"],
    "Under weak noise each species still keeps to its own habitat.",
    evidence=COMPUTED,
    rests_on=["'weak' noise taken as σ = 0.1", TAKEN_AS_USE],
)
def partition_at_low_noise(fig3: Run[Fig3]) -> Finding:
    away = at_noise(fig3, 1, "away", 0.1) + at_noise(fig3, 2, "away", 0.1)
    return at_most(
        "sum of the two species' shares in their rival's habitat at σ = 0.1",
        mean(away),
        USE_THRESHOLD,
    )


@claim(
    ["Fig. 3", "Results: the ghost vanishes"],
    "Moderate noise, σ = 0.25, is the first level at which both species use both habitats.",
    evidence=COMPUTED,
    rests_on=["fig3.long_generations", "steps of 0.05 in σ", TAKEN_AS_USE],
    caveat="Our long runs decide this, as species 1's share is too near the threshold for the "
    "paper's short runs to decide it. The level of noise at which overlap begins depends on the "
    "paper's lower limit (floor) on fitness.",
)
def ghost_vanishes(fig3: Run[Fig3]) -> Finding:
    in_short_runs = mean(at_noise(fig3, 1, "away", MODERATE))
    first, second = (at_noise(fig3, i, "away", MODERATE, "onset") for i in (1, 2))
    first_before, second_before = (at_noise(fig3, i, "away", 0.2, "onset") for i in (1, 2))
    lesser_before = np.minimum(first_before, second_before)
    found = (
        above("species 1's long-run share in B at σ = 0.25", mean(first), USE_THRESHOLD)
        & above("species 2's share in A", mean(second), USE_THRESHOLD)
        & at_most("the smaller of the two shares at σ = 0.2", mean(lesser_before), USE_THRESHOLD)
    )
    found = found.noting("species 2's share at σ = 0.2", mean(second_before))
    return found.noting("species 1's share at σ = 0.25 under the paper's protocol", in_short_runs)


@claim(
    ["Fig. 3", "Results: unequal overlap"],
    "Once habitats overlap, species 2 uses its rival's habitat more than species 1 does.",
    evidence=COMPUTED,
)
def asymmetric_overlap(fig3: Run[Fig3]) -> Finding:
    excess = (by_noise(fig3, 2, "away") - by_noise(fig3, 1, "away")).loc[:, MODERATE:]
    return above(
        "smallest amount by which species 2's share in its rival's habitat exceeds species 1's, "
        "for σ of 0.25 or more",
        mean(excess.min(axis=1)),
        0,
    )


@claim(
    ["Fig. 3", "Results: species 2 spreads"],
    "At higher levels of noise, species 2 makes more and more use of its rival's habitat.",
    evidence=COMPUTED,
    rests_on=[HIGH_NOISE],
    doubt="The paper gives no range for 'higher levels', and we have not seen Figure 3. The share "
    "does rise at first, which may be all that is meant, and then falls.",
    caveat="The likely reason for the fall is that fitness reaches its lower limit in both "
    "habitats in the same years, which removes the benefit of using both. The share would go on "
    "rising if the habitats fluctuated independently, or if Eq. 4 divided by the mean carrying "
    "capacity, instead of the current year's. Both changes depart from the paper, whose habitats "
    "share their noise and whose Eq. 4 has the same K in the numerator and the denominator.",
)
def species_2_keeps_spreading(fig3: Run[Fig3]) -> Finding:
    at_top = at_noise(fig3, 2, "away", HIGHEST).mean()
    away = by_noise(fig3, 2, "away")
    high = away.loc[:, HIGH:]
    slopes = np.polyfit(high.columns, high.T, 1)[0]
    curve, long = away.mean(), by_noise(fig3, 2, "away", "long_run").mean()
    least = np.full(len(high.columns), curve[high.columns[0]])
    sketch = Sketch(
        NOISE_AXIS,
        "Share of species 2 in its rival's habitat",
        found={"Share at the ESS": against_noise(away)},
        said={"Rises above this": (high.columns, least)},
    )
    return above(
        "slope of species 2's share in A against σ, for σ of 0.3 or more", mean(slopes), 0
    ).explained(
        f"The share of the dominant species that settles in its rival's habitat peaks at "
        f"{curve.max():.0%} when carrying capacity varies by {curve.idxmax():.0%}, and is down to "
        f"{at_top:.0%} when it varies by {HIGHEST:.0%}. In our long runs it peaks at "
        f"{long.max():.0%}, with variation of {long.idxmax():.0%}, and ends at "
        f"{long.iloc[-1]:.0%}.",
        sketch,
    )
