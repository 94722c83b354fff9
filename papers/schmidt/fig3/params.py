"""The parameters of Figure 3."""

from patchselect.audit.parameters import paper
from patchselect.files.schema import Positive
from patchselect.papers.schmidt.parameters import CAPACITY, GROWTH, Growth, SoftSink

# The number of grid points for the share in habitat A, from 0 to 1, of species 1 and species 2.
SEARCH_POINTS = (26, 51)


class Fig3(SoftSink):
    """Figures 3 and 4: habitat use and density as noise makes two competitors share habitats."""

    growth: tuple[tuple[Growth, Growth], tuple[Growth, Growth]] = paper(
        [[1.2, 0.1], [0.1, 1.2]], GROWTH
    )
    capacity: tuple[tuple[Positive, Positive], tuple[Positive, Positive]] = paper(
        [[900, 300], [300, 900]], CAPACITY
    )
