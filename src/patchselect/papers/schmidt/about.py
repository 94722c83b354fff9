"""The paper, its simulations and its figures."""

from patchselect.papers.catalogue import Drawing, Paper
from patchselect.papers.schmidt import params

_POINTS = "Points are means ± 1 SE under the paper's protocol; thin lines are our long-run limit."

PAPER = Paper(
    short="Schmidt et al. 2000",
    citation="Schmidt, Earnhardt, Brown and Holt (2000). Habitat selection under temporal "
    "heterogeneity: exorcizing the ghost of competition past. Ecology 81:2622-2630.",
    sections={"fig1": params.Fig1, "fig2": params.Fig2, "fig3": params.Fig3, "fig5": params.Fig5},
    figures={
        "fig1": Drawing(
            "fig1",
            "The highest sink mortality at which the weaker competitor, species 2, persists, "
            f"against that of species 1, for three growth rates in the source. {_POINTS} "
            "Open symbols are our addition: below them species 1 is lost, or so rare that it "
            "meets the paper's criterion though it can invade. "
            "The grid of mortalities is our choice, and we read the caption's K_1B as K_2A.",
        ),
        "fig2": Drawing(
            "fig2",
            "The same plane for nearly equal competitors. Species 2 is lost above the upper "
            f"boundary and species 1 below the lower. {_POINTS} The paper gives no "
            "growth rates, noise or capacity here; we take those of Figure 1.",
        ),
        "fig3": Drawing(
            "fig3",
            "Each species' share in habitat A at the ESS, against environmental noise, when "
            f"each does best in a different habitat. {_POINTS} The spacing of σ is our choice.",
        ),
        "fig4": Drawing(
            "fig3", f"Mean densities in the last generations of the runs of Figure 3. {_POINTS}"
        ),
        "fig5": Drawing(
            "fig5",
            "As Figure 3, with species 1 more sensitive to noise. Open symbols mark a species that "
            f"is extinct in most runs, and show its best invading strategy. {_POINTS}",
        ),
        "fig6": Drawing(
            "fig5", f"Mean densities in the last generations of the runs of Figure 5. {_POINTS}"
        ),
    },
    threads={"fig1": 4, "fig2": 4},
)
