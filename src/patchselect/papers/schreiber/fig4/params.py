"""The parameters of Figure 4."""

from patchselect.audit.parameters import Axis, ours, paper, span
from patchselect.files.schema import Fraction, Number, Positive

from ..parameters import BirthGradient


class Fig4(BirthGradient):
    """Figure 4: spatial correlation contracts the range."""

    capacity: Positive = paper(100, "K")
    birth_centre: Number = paper(15, "see birth_base")
    birth_width: Positive = paper(75, "see birth_base")
    variance: Positive = paper(2.1, "in every patch")
    correlation: Axis[Fraction] = ours(span(0, 1, 101), "between any two patches")
    synchronous_variance: Axis[Positive] = ours(
        [0.5, 1, 2, 3, 4], "tried at a correlation of 1", [[0.1, 0.2, 0.3]]
    )
