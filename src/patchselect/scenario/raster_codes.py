"""Values in a raster that are codes and not quantities: the `recode` key, and notes on them."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.files._cells import is_missing
from patchselect.files._text import parse_number

Codes = Mapping[float, float]  # what each code stands for, with NaN for NoData

_RATES = ("growth", "interaction", "variance")
_MAX_CLASSES = 256
# The sizes of the usual codes for NoData: runs of nines, and the ends of each type's range.
_NO_DATA = [99, 999, 9999, 99999, 999999, 999.9, 9999.9, 127, 128, 255, 32767, 32768, 65535]
_NO_DATA += [2**31 - 1, 2**31, 2**32 - 1]
_HUGE = 1e20  # a value of this size or more is taken for such a code too


def read_recode(given: Any) -> dict[str, Codes]:
    """Return the codes of each raster that the `recode` key names."""
    if not (isinstance(given, dict) and all(isinstance(each, dict) for each in given.values())):
        raise InputError(
            "recode: expected each raster's codes and values, as in `habitat.tif: {0: NA}`"
        )
    return {
        name: dict(_entry(f"recode.{name}", *pair) for pair in codes.items())
        for name, codes in given.items()
    }


def _entry(key: str, code: Any, value: Any) -> tuple[float, float]:
    try:
        is_no_data = is_missing(str(value))
        return parse_number(str(code)), np.nan if is_no_data else parse_number(str(value))
    except ValueError:
        raise InputError(
            f"{key}: found {f'{code}: {value}'!r}; expected a number, and then a number or NA"
        ) from None


def recoded(image: Array, codes: Codes) -> Array:
    """Return the image with each code replaced by its value."""
    if not codes:
        return image
    values, single = image.copy(), _single(image)
    for code, value in codes.items():
        values[single == _single(code)] = value
    return values


def notes_on_codes(name: str, heading: str, stored: Array, codes: Codes) -> list[str]:
    """Return notes on a layer's `stored` values that look like codes, and are not in `codes`."""
    found = np.unique(stored[~np.isnan(stored)])
    unlisted = found[~np.isin(_single(found), _single(list(codes)))]
    no_data = unlisted[np.isin(unlisted, _like_no_data(found))]
    others, notes = np.setdiff1d(unlisted, no_data), []

    def advice(codes: Array, value: str) -> str:
        return f"`recode: {{{name}: {{{', '.join(f'{_shown(c)}: {value}' for c in codes)}}}}}`"

    if no_data.size:
        notes.append(
            f"{name}: {' and '.join(map(_shown, no_data))}, in "
            f"{np.isin(stored, no_data).sum():,} of its cells, looks like a code for NoData, but "
            f"the file does not declare it. To leave those cells out, add {advice(no_data, 'NA')}."
        )
    if heading == "patch" and 0 in others and np.setdiff1d(found, no_data).tolist() == [0, 1]:
        notes.append(
            f"{name}: looks like a mask of 0 and 1, but only NoData is left out, so the cells "
            f"that are 0 count as habitat ({np.count_nonzero(stored == 0):,} of them). To leave "
            f"them out, add {advice(np.zeros(1), 'NA')}."
        )
    are_classes = 1 < len(found) - len(no_data) <= _MAX_CLASSES and not (others % 1).any()
    if heading in _RATES and others.size and are_classes:
        listed = ", ".join(map(_shown, others[:5])) + (", ..." if len(others) > 5 else "")
        notes.append(
            f"{name}: the whole numbers {listed} look like class codes, but are used as "
            f"`{heading}` itself. To give each class its value, add {advice(others[:2], 'VALUE')}."
        )
    return notes


def _like_no_data(found: Array) -> Array:
    """Return those values that are usual codes, and lie far from all the others."""
    is_code = np.isin(_single(np.abs(found)), _single(_NO_DATA)) | (np.abs(found) >= _HUGE)
    codes, others = found[is_code], found[~is_code]
    if not others.size:
        return codes[:0]
    gap = np.maximum(codes - others.max(), others.min() - codes)
    return codes[gap > np.maximum(np.abs(codes), np.ptp(others)) / 2]


def _single(values: Any) -> Array:
    """Round to single precision, so that a code matches however the file stores it."""
    with np.errstate(over="ignore"):
        return np.asarray(values, float).astype(np.float32)


def _shown(code: float) -> str:
    return f"{code:.10g}"
