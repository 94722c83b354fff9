"""What the paper says of Figure 4."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, above, at_least, mean, near
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schmidt.fig3.params import Fig3
from patchselect.papers.schmidt.measures import (
    HIGH,
    NOISE_AXIS,
    TOP,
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
    none, middle, most = (at_noise(fig3, 1, "density", sigma) for sigma in (0.0, HIGH, TOP))
    first_half = above("fall to σ = 0.3", mean(none - middle), 0)
    return first_half & above("further fall to 0.6", mean(middle - most), 0)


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
    return at_least("share of runs with both species, at the worst σ", mean(~at_worst), 0.5)


@claim(
    ["Fig. 4", "Results: species 2 is steady"],
    "The density of species 2, the dominant competitor, stays fairly steady over the whole range "
    "of noise.",
    "Noise shared between habitats, as the text describes it, leaves no refuge in a bad year. The "
    "original code may differ from the text; the robustness target ranks the ways in which it "
    "could.",
    evidence=COMPUTED,
    rests_on=[f"'steady' taken as within {STEADY:.0%}"],
)
def species_2_steady(fig3: Run[Fig3]) -> Finding:
    calm, noisiest = at_noise(fig3, 2, "density", 0.0), at_noise(fig3, 2, "density", TOP)
    density = by_noise(fig3, 2, "density")
    change = density.div(calm, axis=0) - 1
    furthest = change.mean().abs().idxmax()
    found = near("largest relative change from σ = 0", mean(change[furthest]), 0, STEADY)
    sketch = Sketch(
        NOISE_AXIS,
        "Mean density of species 2",
        found={"Density at the ESS": against_noise(density)},
        said={"Steady": (density.columns, np.full(len(density.columns), calm.mean()))},
    )
    return found.noting("at σ", furthest).explained(
        f"The dominant species averages {calm.mean():.0f} individuals in a constant environment, "
        f"but {noisiest.mean():.0f} when carrying capacity varies by {TOP:.0%} between years.",
        sketch,
    )
