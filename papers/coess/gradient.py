"""Positions along a gradient. The captions have 6/l - 3 and 8/l - 4; we read l/k for 1/l."""

import numpy as np

from patchselect.core.arguments import Array


def positions(half_length: float, patches: int) -> Array:
    """Return the position z of each patch l, as we read it: 2 h l / k - h (h is `half_length`)."""
    place = np.arange(1, patches + 1)
    return 2 * half_length * (place / patches) - half_length


def positions_as_printed(half_length: float, patches: int) -> Array:
    """Return the position z of each patch l, as the captions have it: 2 h / l - h."""
    place = np.arange(1, patches + 1)
    return 2 * half_length * (1 / place) - half_length
