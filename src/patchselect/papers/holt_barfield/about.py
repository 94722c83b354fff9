"""The paper, its simulations and its figures. Its Figure 1 is a sketch, with nothing to compute."""

from patchselect.papers.catalogue import Drawing, Paper
from patchselect.papers.holt_barfield import params

PAPER = Paper(
    short="Holt and Barfield 2003",
    citation="Holt and Barfield (2003). Impacts of temporal variation on apparent competition "
    "and coexistence in open ecosystems. Oikos 101:49-58.",
    sections={
        "fig2": params.Fig2,
        "fig3": params.Fig3,
        "fig4": params.Fig4,
        "theory": params.Theory,
    },
    figures={
        "fig2": Drawing(
            "fig2",
            "Time-averaged predator density when one parameter at a time varies as a sine, slowly "
            "(A) or quickly (B), with no density dependence in the prey. The range of amplitudes "
            "is our choice.",
        ),
        "fig3": Drawing(
            "fig3",
            "Predator density on the settled orbit when the attack rate varies, with the "
            "equilibrium for a constant attack rate and the moving equilibrium. The stretch of "
            "time is our choice.",
        ),
        "fig4": Drawing(
            "fig4",
            "Time-averaged predator density against the frequency of variation, without (A) and "
            "with (B) density dependence in the prey. The range of frequencies is our choice.",
        ),
    },
    threads={"fig4": 2},
)
