"""The parameters of Figure 1."""

from patchselect.audit.parameters import paper
from patchselect.files.schema import Positive
from patchselect.papers.coess.parameters import SourceSink


class Fig1(SourceSink):
    """Figure 1: sink use and density when the source fluctuates for prey or for predator."""

    replicator_time: Positive = paper(
        2000, "time for which patch choice evolves, as a check on the solver", numerical=True
    )
