"""Rounding away the last digits, in which processors differ, from what is drawn and tracked."""

import numpy as np
import pandas as pd

from patchselect.core.arguments import Array

DIGITS = 6
_SMALLEST = 1e-5  # a value below this fraction of the largest has fewer digits, and noise has none


def rounded(values: Array) -> Array:
    """Round each value to six digits of itself, or of the values' range if that is smaller."""
    finite = values[np.isfinite(values)]
    if not finite.any():
        return values + 0.0  # -0 becomes 0
    # Coarsely, so that noise cannot carry these across a power of ten.
    largest, spread = (float(f"{each:.3g}") for each in (np.abs(finite).max(), np.ptp(finite)))
    size = np.maximum(np.minimum(np.abs(finite), spread), _SMALLEST * largest)
    exponent = np.floor(np.log10(size) + 1e-9).astype(int) - (DIGITS - 1)
    # In two steps, so that a value which is exactly halfway goes the same way whatever its noise.
    steps = np.round(np.round(finite / 10.0**exponent, 2)).astype(int)
    result = values.astype(float)
    result[np.isfinite(values)] = [float(f"{n}e{e}") for n, e in zip(steps, exponent, strict=True)]
    return result


def rounded_results(table: pd.DataFrame) -> pd.DataFrame:
    """Round a table's computed columns. One of short decimals, like a parameter's, stays."""
    computed = [
        name
        for name, column in table.select_dtypes(float).items()
        if any(float(f"{value:.13g}") != value for value in column.dropna().unique())
    ]
    return table.assign(**{name: rounded(table[name].to_numpy()) for name in computed})
