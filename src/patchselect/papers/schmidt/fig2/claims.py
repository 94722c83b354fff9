"""What the paper says of Figure 2."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, mean
from patchselect.audit.run import Run

from ..measures import invades, mean_boundary
from .params import Fig2


@claim("Fig. 2", "A nearly equal but weaker competitor can exclude the stronger one.")
def dominance_reverses(fig2: Run[Fig2]) -> Finding:
    return invades(fig2, "example", 1, False) & invades(fig2, "example", 2, True)


@claim("Fig. 2", "A region of coexistence lies between the two exclusions.")
def coexistence_band(fig2: Run[Fig2]) -> Finding:
    width = mean_boundary(fig2["long_run"], lost=2) - mean_boundary(fig2["long_run"], lost=1)
    return above("mean width of the band by mutual invasion", mean(width), 0)


@claim("Results", "The reversal needs both the sink and the noise.")
def reversal_needs_both(fig2: Run[Fig2]) -> Finding:
    return invades(fig2, "no sink", 2, False) & invades(fig2, "constant", 2, False)


@claim("Results", "If strategies cannot evolve, a sink can save species 2 without noise.")
def fixed_strategies(fig2: Run[Fig2]) -> Finding:
    return invades(fig2, "constant, fixed", 2, True)
