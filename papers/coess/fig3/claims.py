"""What the paper says of Figure 3."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    agrees,
    at_least,
    at_most,
    below,
    misprint,
    near,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, INDEPENDENT, WORDING
from patchselect.papers.coess.fig3.params import Fig3
from patchselect.papers.coess.fig5.params import Fig5
from patchselect.papers.coess.tolerances import SEARCH_RATE_TOLERANCE
from patchselect.papers.conditions import all_sinks, balance

_POSITIONS = "the position of patch l read as 6l/k - 3"
_SCAN = "correlations scanned from 0 to 0.98"


@claim(
    "Fig. 3A",
    "Variance peaks in the middle of the gradient, where patches are sinks.",
    "The position of patch l must be 6l/k - 3; the text available to us has 6/l - 3.",
    evidence=COMPUTED,
    rests_on=["'middle' taken as within one patch"],
    weight=WORDING,
)
def central_sinks(fig3: Run[Fig3]) -> Finding:
    def central(rows: pd.DataFrame) -> Finding:
        sinks = pick(rows, species=1).query("variance / 2 > intrinsic").patch
        return near("mean patch number of the sinks", sinks.mean(), fig3.params.patches / 2, 1)

    return misprint(printed=central(fig3["printed"]), corrected=central(fig3["patches"]))


@claim(
    "Fig. 3B",
    "With uncorrelated noise along a gradient, prey and predator use every patch but prefer "
    "different ones.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS],
)
def contrary_choices(fig3: Run[Fig3]) -> Finding:
    rows = pick(fig3["patches"], correlation=0.0)
    density = rows.pivot(index="patch", columns="species", values="density")
    return never("empty patches", (density == 0).any(axis=1)) & below(
        "correlation between prey and predator densities", density[1].corr(density[2]), 0
    )


@claim(
    "Results: thinner centre",
    "Both species' shares and densities in the most variable patch fall as the correlation "
    "between patches rises, and do not rise at any step along the way.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, _SCAN],
)
def correlation_thins_centre(fig3: Run[Fig3]) -> Finding:
    centre = fig3["centre"].drop(columns="correlation")
    found = at_most(
        "largest step in a share or density there as correlation rises",
        centre.diff().max().max(),
        0,
    )
    return found & below(
        "largest change from the lowest correlation to the highest",
        (centre.iloc[-1] - centre.iloc[0]).max(),
        0,
    )


@claim(
    "Fig. 3C",
    "At intermediate correlations between patches, only the predator leaves the most variable "
    "patch.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, _SCAN],
)
def enemy_free_centre(fig3: Run[Fig3]) -> Finding:
    rows = fig3["centre"]
    enemy_free = (rows.prey > 0) & (rows.predator == 0)
    found = (
        at_least("correlations at which only the prey uses the central patch", enemy_free.sum(), 1)
        & never("such correlations at either end of the scan", enemy_free.iloc[[0, -1]])
        & never(
            "correlations at which only the predator uses it",
            (rows.prey == 0) & (rows.predator > 0),
        )
    )
    between = rows.correlation[enemy_free]
    found = found.noting("lowest correlation with only the prey there", between.min())
    return found.noting("highest such correlation", between.max())


@claim(
    "Fig. 3D",
    "Once the correlation between patches is strong enough, both species leave the most variable "
    "patch.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, _SCAN],
)
def empty_centre(fig3: Run[Fig3]) -> Finding:
    rows = fig3["centre"]
    empty = (rows.prey_share == 0) & (rows.predator_share == 0)
    found = at_least("correlations at which the central patch is empty", empty.sum(), 1) & never(
        "higher correlations at which it is occupied again", empty.cummax() & ~empty
    )
    return found.noting("lowest correlation at which it is empty", rows.correlation[empty].min())


@claim(
    ["Eq. 9", "Prop. D.1"],
    "The strategies drawn in Figures 3 and 5C balance mean growth against covariance, and no "
    "mutant invades them. We search for the best mutant directly.",
    evidence=INDEPENDENT,
)
def eq9_on_figures(fig3: Run[Fig3], fig5: Run[Fig5]) -> Finding:
    rows = pd.concat([fig3["patches"], fig5["noisy"]], ignore_index=True)
    best = pd.concat([fig3["mutants"], fig5["mutants"]]).query("present")
    uninvaded = agrees(
        "deviation from zero of the best mutant's growth rate", best.rate, SEARCH_RATE_TOLERANCE
    )
    return uninvaded & balance(rows) & all_sinks(rows)
