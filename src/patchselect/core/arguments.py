"""Numeric arguments: coercing them with errors that name them, and judging their rounding."""

import math
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from patchselect.core.errors import InputError

Array = NDArray[Any]
"""A numpy array of any shape and type."""
_MAX_DIGITS = 14  # with more digits, only floating-point rounding has occurred


def numbers(
    name: str,
    value: ArrayLike,
    shape: tuple[int, ...] | None = None,
    *,
    above: float | None = None,
    at_least: float | None = None,
    at_most: float | None = None,
) -> Array:
    """Return a C-ordered copy of `value` as finite floats. One number fills any `shape`."""
    refuse_masked(name, value)
    try:
        if np.iscomplexobj(value):
            raise TypeError("complex values")
        array = np.array(value, dtype=float, order="C")
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be real numbers in a regular array ({error})") from None
    if shape is not None and array.shape != shape:
        if array.ndim:
            raise InputError(f"{name} has shape {array.shape}; expected {shape} or one number")
        array = np.full(shape, array)
    _require(name, array, np.isfinite(array), "finite")
    if at_least is not None:
        _require(name, array, array >= at_least, f"at least {at_least:g}")
    if above is not None:
        _require(name, array, array > above, f"above {above:g}")
    if at_most is not None:
        _require(name, array, array <= at_most, f"at most {at_most:g}")
    return array


def number(
    name: str,
    value: float,
    *,
    above: float = -math.inf,
    at_least: float = -math.inf,
    at_most: float = math.inf,
) -> float:
    """Return one finite number within the bounds."""
    plain = isinstance(value, float | int) and above < value < math.inf
    if not (plain and at_least <= value <= at_most):  # the slow path explains any failure
        return float(numbers(name, value, (), above=above, at_least=at_least, at_most=at_most))
    return float(value)


def count(name: str, value: int, at_least: int = 1) -> int:
    """Return `value` if it is a whole number no smaller than `at_least`, and otherwise raise."""
    if not isinstance(value, Integral) or value < at_least:
        raise InputError(f"{name} is {value!r}; it must be a whole number of at least {at_least}")
    return int(value)


def require_type(name: str, value: object, kind: type) -> None:
    """Refuse an argument of the wrong kind."""
    if not isinstance(value, kind):
        raise InputError(f"{name} must be of type {kind.__name__}, not {type(value).__name__}")


def first(mask: Array) -> tuple[int, ...]:
    """Return the index of the first true entry."""
    return tuple(int(i) for i in np.unravel_index(mask.argmax(), mask.shape))


def rounding(array: Array, usual: float) -> float:
    """Return the relative tolerance for rounding: `usual`, or more if these are float32 values."""
    with np.errstate(over="ignore"):
        return 1e-6 if (array.astype(np.float32) == array).all() else usual


def refuse_masked(name: str, value: Any) -> None:
    """Refuse masked cells, whose hidden values numpy would otherwise use."""
    if isinstance(value, list | tuple):
        for part in value:
            if not isinstance(part, float | int):
                refuse_masked(name, part)
    elif hasattr(value, "_mask") and np.any(value._mask):  # noqa: SLF001
        raise InputError(f"{name} has masked cells; fill them in, or leave them out")


def _require(name: str, array: Array, valid: Array, rule: str) -> None:
    if not valid.all():
        index = first(~valid)
        raise InputError(f"{name}{list(index) or ''} is {array[index]:g}; it must be {rule}")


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
