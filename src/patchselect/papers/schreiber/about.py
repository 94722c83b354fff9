"""The paper, its simulations and its figures."""

from patchselect.papers.catalogue import Drawing, Paper
from patchselect.papers.schreiber import params

PAPER = Paper(
    short="Schreiber 2012",
    citation="Schreiber (2012). The evolution of patch selection in stochastic environments. "
    "American Naturalist 180:17-34.",
    sections={
        "fig1": params.Fig1,
        "fig2": params.Fig2,
        "fig3": params.Fig3,
        "fig4": params.Fig4,
        "fig5": params.Fig5,
        "figD1": params.FigD1,
        "theory": params.Theory,
    },
    figures={
        "fig1": Drawing(
            "fig1",
            "Mean abundance at the ESS (A, C) and three growth rates (B, D) along a gradient of "
            "falling birth rate, with independent noise. The two variances are our choice.",
        ),
        "fig2": Drawing(
            "fig2",
            "Mean abundance by patch as variance (A) or mortality (B) rises. Dashed lines part "
            "sources, stochastic sinks and deterministic sinks; white is unoccupied. The axes "
            "are our choice.",
        ),
        "fig3": Drawing(
            "fig3",
            "Mean abundance (A) and local stochastic growth (B) where variance rises from patch "
            "to patch. The dashed line parts sources from stochastic sinks. The range of birth "
            "rates is our choice.",
        ),
        "fig4": Drawing(
            "fig4",
            "Mean abundance (A), and the ESS less the classical matching rule (B), as the "
            "correlation between patches rises to 1. Dashed lines part the types of patch.",
        ),
        "fig5": Drawing(
            "fig5",
            "The share of the population in region 1 (A) and total mean abundance (B) as region "
            "1 loses patches. Above the grey line its patches are preferred. The variance and "
            "the unequal correlations are our choice.",
        ),
        "figD1": Drawing(
            "figD1",
            "Growth rates at the ESS when one gradient of variance has few or many patches.",
        ),
    },
)
