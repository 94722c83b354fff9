"""The parameters of Figure 5."""

from patchselect.audit.parameters import paper
from patchselect.files.schema import Positive

from ..parameters import Growth, SoftSink


class Fig5(SoftSink):
    """Figures 5 and 6: nested niches, then exclusion."""

    growth: tuple[tuple[Growth, Growth], tuple[Growth, Growth]] = paper(
        [[1.5, 0.1], [0.1, 1.0]], "r, as [species][habitat]"
    )
    capacity: tuple[tuple[Positive, Positive], tuple[Positive, Positive]] = paper(
        [[1000, 500], [300, 800]], "K, as [species][habitat]"
    )
