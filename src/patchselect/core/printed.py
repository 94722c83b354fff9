"""How coarsely some numbers were rounded, judged by their digits."""

import numpy as np

from patchselect.core.arguments import Array

_MOST_DIGITS = 14  # with more, nothing was lost but a float's own rounding


def significant_digits(values: Array) -> int | None:
    """Return the fewest significant digits that write every value, or None if they are in full."""
    sizes = np.abs(values[values != 0])
    mantissas = sizes / 10.0 ** np.floor(np.log10(sizes))
    counts = range(1, _MOST_DIGITS + 1)
    return next((count for count in counts if _are_whole(mantissas * 10.0 ** (count - 1))), None)


def last_place(values: Array) -> Array:
    """Return what a unit in the last printed digit of each value is worth, or 0 if none is lost.

    The values may have been printed to a number of decimals, or of significant digits.
    """
    digits, sizes = significant_digits(values), np.abs(values)
    if digits is None or not sizes.any():
        return np.zeros(values.shape)
    by_digits = 10.0 ** (np.floor(np.log10(np.where(sizes > 0, sizes, sizes[sizes > 0].min()))))
    by_digits *= 10.0 ** (1 - digits)
    # The coarsest decimal place at which every value ends; the finest of `by_digits` always is one.
    place = by_digits.max()
    while place > 2 * by_digits.min() and not _are_whole(sizes / place):
        place /= 10
    return np.maximum(by_digits, place)


def _are_whole(values: Array) -> bool:
    return bool((np.abs(values - np.rint(values)) <= 2e-15 * values).all())
