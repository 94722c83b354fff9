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
from patchselect.papers.coess.tolerances import SEARCH_RATE
from patchselect.papers.conditions import all_sinks, balance

_POSITIONS = "positions read as 6l/k - 3"
_SCAN = "correlations scanned from 0 to 0.98"


@claim(
    "Fig. 3A",
    "Variance peaks in the middle of the gradient, where patches are sinks.",
    "The position must be 6l/k - 3; the text available to us has 6/l - 3.",
    evidence=COMPUTED,
    rests_on=["'middle' taken as within one patch"],
    weight=WORDING,
)
def central_sinks(fig3: Run[Fig3]) -> Finding:
    def central(rows: pd.DataFrame) -> Finding:
        sinks = pick(rows, species=1).query("variance / 2 > intrinsic").patch
        return near("middle of the sinks", sinks.mean(), fig3.params.patches / 2, 1)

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
        "correlation of their densities", density[1].corr(density[2]), 0
    )


@claim(
    "Results: thinner centre",
    "Correlation between patches lowers both species' shares and densities in the most "
    "variable one.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, _SCAN],
)
def correlation_thins_centre(fig3: Run[Fig3]) -> Finding:
    centre = fig3["centre"].drop(columns="correlation")
    return at_most("largest step in a share or density", centre.diff().max().max(), 0) & below(
        "largest change from first to last", (centre.iloc[-1] - centre.iloc[0]).max(), 0
    )


@claim(
    "Fig. 3C",
    "At intermediate correlations between patches, only the predator leaves the most variable one.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, _SCAN],
)
def enemy_free_centre(fig3: Run[Fig3]) -> Finding:
    rows = fig3["centre"]
    enemy_free = (rows.prey > 0) & (rows.predator == 0)
    found = (
        at_least("correlations with an enemy-free centre", enemy_free.sum(), 1)
        & never("extreme correlations among them", enemy_free.iloc[[0, -1]])
        & never(
            "correlations with the predator alone there", (rows.prey == 0) & (rows.predator > 0)
        )
    )
    between = rows.correlation[enemy_free]
    return found.noting("lowest", between.min()).noting("highest", between.max())


@claim(
    "Fig. 3D",
    "Once the correlation between patches is strong enough, both species leave the most "
    "variable one.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, _SCAN],
)
def empty_centre(fig3: Run[Fig3]) -> Finding:
    rows = fig3["centre"]
    empty = (rows.prey_share == 0) & (rows.predator_share == 0)
    found = at_least("correlations with an empty centre", empty.sum(), 1) & never(
        "returns to it at a higher one", empty.cummax() & ~empty
    )
    return found.noting("lowest", rows.correlation[empty].min())


@claim(
    ["Eq. 9", "Prop. D.1"],
    "The strategies drawn in Figures 3 and 5C balance mean growth against covariance, and no "
    "mutant invades them. We search for the best mutant directly.",
    evidence=INDEPENDENT,
)
def eq9_on_figures(fig3: Run[Fig3], fig5: Run[Fig5]) -> Finding:
    rows = pd.concat([fig3["patches"], fig5["noisy"]], ignore_index=True)
    best = pd.concat([fig3["mutants"], fig5["mutants"]]).query("present")
    uninvaded = agrees("gap of the best mutant from zero growth", best.rate, SEARCH_RATE)
    return uninvaded & balance(rows) & all_sinks(rows)
