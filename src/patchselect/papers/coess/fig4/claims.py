"""What the paper says of Figure 4."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, below, never, pick
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT

from .. import formulas
from .params import Fig4


@claim("Eqs. 16, 17", "Competitors stay apart just when their difference exceeds 2v/k.")
def eq17(fig4: Run[Fig4]) -> Finding:
    rows = fig4["points"]
    margin = rows.difference - 2 * rows.variance / rows.patches
    return never("wrong predictions", (margin > -EXACT) != (rows.share == 0))


@claim("Eq. 18, Fig. 4A, C", "Otherwise their share in inferior patches follows Eq. 18.")
def eq18(fig4: Run[Fig4]) -> Finding:
    rows = fig4["points"]
    formula = formulas.inferior_share(rows.patches, rows.difference, rows.variance)
    return agrees("gap", rows.share - formula, EXACT) & below(
        "largest share", rows.share.max(), 0.5
    )


@claim("Eq. 19, Fig. 4B, D", "Each competitor's mean density follows Eq. 19.")
def eq19(fig4: Run[Fig4]) -> Finding:
    rows, high = fig4["points"], fig4.params.high_growth
    formula = formulas.competitor_density(high, rows.patches, rows.difference, rows.variance)
    return agrees("gap", rows.density - formula, EXACT)


@claim(
    "Fig. 4B",
    "Once inferior patches are used, density falls faster with noise.",
    "The paper's own Eq. 19 has the slope -(f² + (1 - f)²)/2, which eases from -1/2 towards -1/4 "
    "as f rises. The fall is nonlinear, as the paper says, but it slows.",
)
def accelerating_decline(fig4: Run[Fig4]) -> Finding:
    rows = pick(fig4["points"], varied="variance", patches=fig4.params.patches[0])
    slope = rows.density.diff() / rows.variance.diff()
    before, after = slope[rows.share == 0].mean(), slope[rows.share.shift() > 0].mean()
    found = below("change in mean slope", after - before, 0)
    return found.noting("before", before).noting("after", after)
