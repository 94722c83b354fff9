"""The paper, its simulations and its figures."""

from patchselect.papers.catalogue import Drawing, Paper
from patchselect.papers.coess import params

PAPER = Paper(
    short="Schreiber, Hening and Nguyen",
    citation="Schreiber, Hening and Nguyen. Coevolution of patch selection in stochastic "
    "environments. Preprint.",
    sections={
        "fig1": params.Fig1,
        "fig2": params.Fig2,
        "fig3": params.Fig3,
        "fig4": params.Fig4,
        "fig5": params.Fig5,
        "fig6": params.Fig6,
        "simulation": params.Simulation,
        "theory": params.Theory,
    },
    figures={
        "fig1": Drawing(
            "fig1",
            "Shares in the sink and mean densities at the coESS when the source fluctuates for "
            "the prey (A, B) or the predator (C, D). Dots are Eqs. 12 to 15 and dashed verticals "
            "the analytic thresholds, both with r_source in Eq. 14. The axes are our choice.",
        ),
        "fig2": Drawing(
            "fig2",
            "The prey's share in the sink less the predator's, when the source fluctuates for "
            "both. Lines part the patterns of patch use. The axes are our choice.",
        ),
        "fig3": Drawing(
            "fig3",
            "A gradient of variance (A) and mean densities at the coESS for three correlations "
            "between neighbours (B-D). Patches between the dashed lines are sinks for the prey. "
            "The correlations are our choice, and we read the position 6/l - 3 as 6l/k - 3.",
        ),
        "fig4": Drawing(
            "fig4",
            "The share of each competitor in the patches where it is inferior (A, C) and its mean "
            "density (B, D). Lines are Eqs. 18 and 19; points are the solver's. The numbers of "
            "patches are our choice.",
        ),
        "fig5": Drawing(
            "fig5",
            "Three competitors' growth rates along a gradient (A), and their mean densities at "
            "the coESS without (B) and with (C) noise. We read the position 8/l - 4 as 8l/k - 4.",
        ),
        "fig6": Drawing(
            "fig6",
            "Two competitors' stochastic growth rates when rare (A) and their coESS (B). In C and "
            "D each coESS lies where the efficient frontier touches the line of zero stochastic "
            "growth. Every value is our choice.",
        ),
        "simulation": Drawing(
            "simulation",
            "Our addition: the paper does not simulate its equations. Simulated against predicted "
            "mean densities (A) and invasion rates (B) in random communities, and mutants that "
            "start at a tenth of the resident's density at a coESS (C), with 95% intervals.",
        ),
    },
    threads={"fig2": 2},
)
