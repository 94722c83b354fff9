"""The paper's claims about Figure 2."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, mean
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schmidt.fig2.params import Fig2
from patchselect.papers.schmidt.measures import invades, mean_boundary

UNSTATED = ["fig2.growth", "fig2.sigma"]


@claim(
    ["Fig. 2", "Results: reversal"],
    "A slightly weaker competitor can exclude the stronger one, if it survives far better in the "
    "sink.",
    evidence=COMPUTED,
    rests_on=["fig2.mortality", *UNSTATED],
    caveat="The paper gives no growth rates or noise for Figure 2, so we take those of Figure 1.",
)
def dominance_reverses(fig2: Run[Fig2]) -> Finding:
    """Below both boundaries species 2 can invade and species 1 cannot."""
    lower = fig2["long_run"].groupby(["replicate", "growth", "mortality_1"]).mortality_2.min()
    limit = mean(lower.groupby("replicate").mean())
    return above("mean sink mortality of species 2 below which it alone can invade", limit, 0)


@claim(
    "Fig. 2",
    "For nearly equal competitors, a band of coexistence lies between the regions in which one or "
    "the other is excluded.",
    evidence=COMPUTED,
    rests_on=["fig2.mortality", *UNSTATED],
    doubt="The text and the caption speak only of exclusion here, and we have not seen whether "
    "the original figure shows a band.",
)
def coexistence_band(fig2: Run[Fig2]) -> Finding:
    width = mean_boundary(fig2["long_run"], lost=2) - mean_boundary(fig2["long_run"], lost=1)
    return above(
        "mean width of the band in which each species can invade the other", mean(width), 0
    )


@claim(
    "Results: reversal needs both",
    "When habitat use can evolve, the slightly weaker competitor is the one excluded if there is "
    "no sink, or no noise.",
    evidence=COMPUTED,
)
def reversal_needs_both(fig2: Run[Fig2]) -> Finding:
    without_sink = invades(fig2, "no sink", 2, expected=False)
    return without_sink & invades(fig2, "constant", 2, expected=False)


@claim(
    "Results: reversal at fixed shares",
    "If habitat use cannot evolve, a sink can let the weaker competitor win without any noise.",
    evidence=COMPUTED,
    rests_on=["fig2.example", "fig2.growth", "both species held at half in each habitat"],
)
def fixed_strategies(fig2: Run[Fig2]) -> Finding:
    weaker_invades = invades(fig2, "constant, fixed", 2, expected=True)
    return weaker_invades & invades(fig2, "constant, fixed", 1, expected=False)
