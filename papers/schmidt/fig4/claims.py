"""The paper's claims about Figure 4."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Estimate,
    Finding,
    Sketch,
    above,
    at_least,
    mean,
    near,
    proportion,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schmidt.fig3.params import SEARCH_POINTS, Fig3
from patchselect.papers.schmidt.measures import (
    HIGH,
    HIGHEST,
    NOISE_AXIS,
    against_noise,
    at_noise,
    by_noise,
)

STEADY = 0.25


@claim(
    ["Fig. 4", "Results: species 1 declines"],
    "The density of species 1, the weaker competitor overall, goes on falling as noise grows.",
    evidence=COMPUTED,
    rests_on=["compared at σ = 0, 0.3 and 0.6"],
)
def species_1_declines(fig3: Run[Fig3]) -> Finding:
    none, middle, most = (at_noise(fig3, 1, "density", sigma) for sigma in (0.0, HIGH, HIGHEST))
    first_half = above("fall in density from σ = 0 to 0.3", mean(none - middle), 0)
    return first_half & above("further fall from σ = 0.3 to 0.6", mean(middle - most), 0)


@claim(
    ["Fig. 4", "Results: coexistence with overlap"],
    "With the values of Figure 3, the two species go on coexisting as noise breaks down their "
    "partitioning of habitats.",
    evidence=COMPUTED,
    rests_on=["fig3.start", "'coexist' taken as both surviving in most runs"],
)
def both_persist(fig3: Run[Fig3]) -> Finding:
    either_lost = by_noise(fig3, 1, "extinct") | by_noise(fig3, 2, "extinct")
    at_worst = either_lost[either_lost.mean().idxmax()]
    return at_least(
        "share of runs in which both species survive, at the σ where that share is lowest",
        proportion(~at_worst),
        0.5,
    )


@claim(
    ["Fig. 4", "Results: species 2 is steady"],
    "The density of species 2, which is the dominant competitor in this example, stays fairly "
    "steady over the whole range of noise.",
    "Noise shared between habitats, as the text describes it, leaves no refuge in a bad year.",
    evidence=COMPUTED,
    rests_on=[f"'steady' taken as within {STEADY:.0%}"],
    caveat="We have not seen Figure 4, and we chose the threshold for 'fairly steady'. The "
    "original code may differ from the text; the robustness target ranks the ways in which it "
    "could. Densities at the ESS are averaged over the last generations of each run and then over "
    "the runs, as in the paper. The grid search averages over longer, so a few of the paper's "
    "short runs could exceed its result by chance.",
)
def species_2_steady(fig3: Run[Fig3]) -> Finding:
    calm, noisiest = at_noise(fig3, 2, "density", 0.0), at_noise(fig3, 2, "density", HIGHEST)
    density = by_noise(fig3, 2, "density")
    change = density.div(calm, axis=0) - 1
    furthest = change.mean().abs().idxmax()
    found = near(
        "largest relative change in density from that at σ = 0", mean(change[furthest]), 0, STEADY
    )
    sketch = Sketch(
        NOISE_AXIS,
        "Mean density of species 2",
        found={"Density at the ESS": against_noise(density)},
        said={"Steady": (density.columns, np.full(len(density.columns), calm.mean()))},
    )
    best = mean(fig3["grid_search"].density)
    found = found.noting("at σ", furthest).noting("its highest density in the grid search", best)
    return found.explained(
        f"The dominant species averages {calm.mean():.0f} individuals in a constant environment, "
        f"but {noisiest.mean():.0f} when carrying capacity varies by {HIGHEST:.0%} between years. "
        + _describe_grid_search(
            best, fig3["grid_search"].sigma.iloc[0], (1 - STEADY) * calm.mean()
        ),
        sketch,
    )


def _describe_grid_search(best: Estimate, sigma: float, needed: float) -> str:
    """Say whether any pair of strategies on the grid keeps species 2 at the `needed` density."""
    if best.high < needed:
        outcome = "No pair of strategies on that grid gives"
    else:
        outcome = "Some pair of strategies on that grid may give"
    return (
        f"Over a {SEARCH_POINTS[0]} by {SEARCH_POINTS[1]} grid of both species' strategies at "
        f"{sigma:.0%}, its highest mean density is {best.value:.0f} "
        f"(95% CI {best.low:.0f} to {best.high:.0f}). "
        f"{outcome} the paper's steady density, taken as at least {needed:.0f}; this is a grid "
        f"search, not a proof."
    )
