"""The paper's closed forms. They take the self-limitation of predator and prey as zero."""

from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.papers.coess.parameters import SourceSink


class PreyThresholds(NamedTuple):
    """The variances for the prey at which patch use changes, in rising order."""

    prey_enter_sink: float
    predators_enter_sink: float
    predators_leave_source: float
    extinction: float


def prey_thresholds(p: SourceSink) -> PreyThresholds:
    """Return the thresholds of Figure 1A. All four are reached only if r_source > 3 r_sink."""
    source, sink = p.source_growth, p.sink_loss
    return PreyThresholds(
        prey_enter_sink=2 * sink,
        predators_enter_sink=8 * sink,
        predators_leave_source=8 * source / 3,
        extinction=(source + sink) ** 2 / (2 * sink),
    )


def escape(loss: float, variance: Array) -> Array:
    """Return the share in the sink by Eq. 12 (loss r_sink) or Eq. 15 (loss d)."""
    return 1 - np.sqrt(2 * loss / np.maximum(variance, 2 * loss))


def eq13(p: SourceSink, variance: Array) -> Array:
    """Return the predator's share in the sink while the prey is evenly split."""
    return (variance - 8 * p.sink_loss) / (8 * p.source_growth - 8 * p.sink_loss - 2 * variance)


def eq14(rate: float, variance: Array) -> Array:
    """Return the prey's share in the sink once the predator has left the source."""
    return np.sqrt(1 - 2 * rate / variance)


def inferior_share(patches: Array, difference: Array, variance: Array) -> Array:
    """Return the share in the patches where a competitor is inferior (Eqs. 17 and 18)."""
    nonzero_variance = np.maximum(variance, 1e-300)
    return np.maximum(0.5 - patches * difference / (4 * nonzero_variance), 0.0)


def competitor_density(high: float, patches: Array, difference: Array, variance: Array) -> Array:
    """Return each competitor's mean regional density (Eq. 19)."""
    f = inferior_share(patches, difference, variance)
    return np.maximum(
        patches / 2 * (high - f * difference) - variance / 2 * (f**2 + (1 - f) ** 2), 0
    )
