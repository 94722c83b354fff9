"""Positions along a gradient. The captions have 6/l - 3 and 8/l - 4; we read l/k for 1/l."""

import numpy as np

from patchselect.arguments import Array


def positions(half_length: float, patches: int, *, printed: bool = False) -> Array:
    """Return z for each patch l: 2 h l / k - h, or as printed 2 h / l - h."""
    place = np.arange(1, patches + 1)
    return 2 * half_length * (1 / place if printed else place / patches) - half_length
