from patchselect import limits
from patchselect.audit.parameters import Axis, Section, ours, paper, span
from patchselect.files.schema import NonNegative, Positive


class Fig1(Section):
    """Figure 1: density against variance."""

    growth: Positive = paper(1, "growth rate")
    variance: Axis[NonNegative] = ours(span(0, 1, min(5, limits.GRID_POINTS)), "variances")
