"""The paper's claims about Figure 1."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, at_least, at_most, near, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.milchtaich.fig1.params import Fig1


@claim(
    ["Fig. 1A", "Fig. 1B"],
    "The graph that joins species to their habitats can be two separate trees, or one connected "
    "graph in which two species share two habitats.",
    evidence=COMPUTED,
    rests_on=[
        "fig1.generic_quality",
        "fig1.generic_population",
        "fig1.tied_quality",
        "fig1.tied_population",
    ],
    caveat="We have seen the figure's caption but not the figure, and we chose both communities. "
    "The one with a cycle needs an exact tie.",
)
def graph_shapes(fig1: Run[Fig1]) -> Finding:
    generic = pick(fig1["graphs"], case="generic").iloc[0]
    tied = pick(fig1["graphs"], case="tied").iloc[0]
    return (
        at_most("cycles in panel A", generic.cycles, 0)
        & near("connected components in panel A", generic.components, 2, 0)
        & at_least("habitats that two species share in panel B", tied.most_shared, 2)
        & at_most("connected components in panel B", tied.components, 1)
    )
