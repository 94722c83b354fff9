"""The parameters of Figure 2."""

from typing import Self

from pydantic import model_validator

from patchselect.audit.parameters import Axis, ours, span
from patchselect.core import limits
from patchselect.files.schema import NonNegative
from patchselect.papers.coess.parameters import SourceSink


class Fig2(SourceSink):
    """Figure 2: who uses the sink when the source fluctuates for both prey and predator."""

    prey_variance: Axis[NonNegative] = ours(
        span(0, 2, 161), "variances of the prey's growth rate in the source, v_prey"
    )
    predator_variance: Axis[NonNegative] = ours(
        span(0, 2, 161),
        "variances of the predator's growth rate in the source, v_pred",
        [span(0, 1, 81)],
    )

    @model_validator(mode="after")
    def _small_enough(self) -> Self:
        points = len(self.prey_variance) * len(self.predator_variance)
        limits.require_at_most("grid points", points, limits.GRID_POINTS)
        return self
