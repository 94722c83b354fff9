"""Rounding plotted and tracked numbers, whose last digits differ between processors."""

import numpy as np
import pandas as pd

from patchselect.core.arguments import Array

DIGITS = 6
# Values below this fraction of the largest keep fewer digits, so that rounding noise becomes 0.
_SMALLEST = 1e-5


def rounded(values: Array) -> Array:
    """Round each value to six significant digits.

    If the range of the values is smaller than the value, the digits are counted from the range.
    """
    finite = values[np.isfinite(values)]
    if not finite.any():
        return values + 0.0  # -0 becomes 0
    # Round these coarsely, so that floating-point noise cannot move them across a power of ten.
    largest, spread = (float(f"{each:.3g}") for each in (np.abs(finite).max(), np.ptp(finite)))
    size = np.maximum(np.minimum(np.abs(finite), spread), _SMALLEST * largest)
    exponent = np.floor(np.log10(size) + 1e-9).astype(int) - (DIGITS - 1)
    # Round in two steps, so that noise cannot decide which way an exact tie goes.
    steps = np.round(np.round(finite / 10.0**exponent, 2)).astype(int)
    result = values.astype(float)
    result[np.isfinite(values)] = [float(f"{n}e{e}") for n, e in zip(steps, exponent, strict=True)]
    return result


def rounded_results(table: pd.DataFrame) -> pd.DataFrame:
    """Round a table's computed columns. Columns of short decimals, such as parameters, are kept."""
    computed = [
        name
        for name, column in table.select_dtypes(float).items()
        if any(float(f"{value:.13g}") != value for value in column.dropna().unique())
    ]
    return table.assign(**{name: rounded(table[name].to_numpy()) for name in computed})
