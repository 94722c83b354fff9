"""The parameters of Figure 1."""

from patchselect.audit.parameters import paper
from patchselect.files.schema import Positive

from ..parameters import SourceSink


class Fig1(SourceSink):
    """Figure 1: noise for the prey alone, or for the predator alone."""

    replicator_time: Positive = paper(2000, "time for which strategies evolve under Eq. 8")
