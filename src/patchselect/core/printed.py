"""How coarsely some numbers were rounded, judged by their digits."""

import numpy as np

from patchselect.core.arguments import Array

_MAX_DIGITS = 14  # with more digits, only floating-point rounding has occurred


def significant_digits(values: Array) -> int | None:
    """Return the fewest significant digits that represent every value, or None if unrounded."""
    sizes = np.abs(values[values != 0])
    mantissas = sizes / 10.0 ** np.floor(np.log10(sizes))
    counts = range(1, _MAX_DIGITS + 1)
    return next((count for count in counts if _are_whole(mantissas * 10.0 ** (count - 1))), None)


def last_place(values: Array) -> float:
    """Return the size of one unit in the largest value's last printed digit, or 0 if unrounded."""
    digits, largest = significant_digits(values), np.abs(values).max()
    return 10.0 ** (np.floor(np.log10(largest)) + 1 - digits) if digits and largest else 0.0


def _are_whole(values: Array) -> bool:
    return bool((np.abs(values - np.rint(values)) <= 2e-15 * values).all())
