"""The paper's claims about Figure 5."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, above, agrees, at_most, mean
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schmidt.fig5.params import Fig5
from patchselect.papers.schmidt.measures import (
    HIGH,
    HIGH_NOISE,
    NOISE_AXIS,
    TAKEN_AS_USE,
    USE_THRESHOLD,
    against_noise,
    at_noise,
    by_noise,
)


@claim(
    ["Fig. 5", "Results: nested niches"],
    "As noise grows, species 1 comes to use both habitats while species 2 still keeps to its own.",
    evidence=COMPUTED,
    rests_on=["fig5.sigma", "fig5.start", TAKEN_AS_USE],
)
def nested_niches(fig5: Run[Fig5]) -> Finding:
    partitioned = [at_noise(fig5, species, "away", 0.0) for species in (1, 2)]
    first, second = by_noise(fig5, 1, "away"), by_noise(fig5, 2, "away")
    density = by_noise(fig5, 2, "density")
    alive = (density > fig5.params.extinct_below).all()
    still_confined = (alive & (second.mean() <= USE_THRESHOLD)).cummin()
    # Mask the levels at which species 2 has spread or died with -1, which is below any share.
    sigma = first.mean().where(still_confined, -1).idxmax()
    found = (
        agrees("share in the rival's habitat without noise", partitioned, 0)
        & above(
            "species 1's highest share in B while species 2 keeps to B",
            mean(first[sigma]),
            USE_THRESHOLD,
        )
        & at_most(
            "species 2's share in A at that level of noise", mean(second[sigma]), USE_THRESHOLD
        )
    )
    return found.noting("at σ", sigma).noting("species 2's density", mean(density[sigma]))


@claim(
    ["Fig. 5", "Results: specialist to the end"],
    "Species 2 keeps to its own habitat at every level of noise below that at which it dies out.",
    evidence=COMPUTED,
    rests_on=["fig5.sigma", TAKEN_AS_USE],
)
def specialist_until_lost(fig5: Run[Fig5]) -> Finding:
    already_lost = by_noise(fig5, 2, "extinct").cummax(axis=1)
    while_alive = by_noise(fig5, 2, "away").mask(already_lost, 0)
    return at_most(
        "species 2's highest share in A before it is lost",
        mean(while_alive.max(axis=1)),
        USE_THRESHOLD,
    )


@claim(
    "Results: growth prompts dispersal",
    "Species 1 starts to use both habitats at a lower level of noise because it grows faster in "
    "its own habitat, A, than species 2 does in B.",
    evidence=COMPUTED,
    rests_on=["fig5.sigma", TAKEN_AS_USE],
)
def faster_growth_spreads_sooner(fig5: Run[Fig5]) -> Finding:
    onsets = []
    for table in ("protocol", "slower"):
        away = by_noise(fig5, 1, "away", table)
        spreads = away > USE_THRESHOLD
        onsets.append(spreads.idxmax(axis=1).where(spreads.any(axis=1), away.columns[-1]))
    as_printed, slower = onsets
    found = above(
        "increase in the σ at which species 1 starts to use B, when it is given species 2's growth "
        "rate",
        mean(slower - as_printed),
        0,
    )
    return found.noting("σ at which it starts with its own growth rate", mean(as_printed))


@claim(
    "Results: species 2 would spread",
    "Under strong noise species 2 would do best to use both habitats, were it to survive.",
    evidence=COMPUTED,
    rests_on=[HIGH_NOISE, TAKEN_AS_USE],
    doubt="The paper gives no range for 'high', and no density at which to judge a species that "
    "cannot persist. We take its best strategy when rare. That strategy uses both habitats at the "
    "level of noise where the species first dies out, which may be all that is meant, but only "
    "habitat B at the highest levels of noise.",
)
def species_2_would_generalise(fig5: Run[Fig5]) -> Finding:
    away = by_noise(fig5, 2, "away")
    high = away.loc[:, HIGH:]
    least = high.mean().idxmin()
    found = above(
        "species 2's smallest share in A for σ of 0.3 or more", mean(high[least]), USE_THRESHOLD
    )
    sketch = Sketch(
        NOISE_AXIS,
        "Best share of species 2 in its rival's habitat",
        found={"Best share when rare": against_noise(away)},
        said={"Stays above this": (high.columns, np.full(len(high.columns), USE_THRESHOLD))},
    )
    curve = away.mean()
    return found.noting("at σ", least).explained(
        f"The excluded species would do best with {curve.max():.0%} of its individuals in its "
        f"rival's habitat when carrying capacity varies by {curve.idxmax():.0%}, but with "
        f"{curve[least]:.0%} when it varies by {least:.0%}.",
        sketch,
    )
