"""The paper, its simulations and its figures."""

from patchselect.papers.catalogue import Drawing, Paper
from patchselect.papers.milchtaich import params

PAPER = Paper(
    short="Milchtaich",
    citation="Milchtaich. Congestion models of competition. Manuscript, July 1995.",
    sections={"fig1": params.Fig1, "bounds": params.Bounds, "theory": params.Theory},
    figures={
        "fig1": Drawing(
            "fig1",
            "Habitat graphs of two solved communities: a generic one (A), and one in which two "
            "species tie over two habitats (B). Edges widen with abundance. The paper's figure "
            "is a sketch, so the communities are our choice.",
        ),
        "bounds": Drawing(
            "bounds",
            "Our addition: average generalism (A) and overlap (B) in random communities with "
            "linear suitabilities, against the bounds of Eqs. 3 and 5. Only occupied habitats "
            "count, as in the paper.",
        ),
    },
)
