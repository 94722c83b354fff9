"""What the paper says of Figure 1."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, at_least, at_most, pick
from patchselect.audit.run import Run

from .params import Fig1


@claim("Fig. 1", "Generic communities give trees; a tie can give a four-cycle.")
def graph_shapes(fig1: Run[Fig1]) -> Finding:
    generic, tied = (pick(fig1["graphs"], case=case).iloc[0] for case in ("generic", "tied"))
    return at_most("cycles in A", generic.cycles, 0) & at_least(
        "habitats shared in B", tied.most_shared, 2
    )
