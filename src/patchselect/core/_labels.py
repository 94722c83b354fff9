"""Aligns pandas objects by their labels, so that no value is wrongly matched by position."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from patchselect.core.arguments import Array, numbers
from patchselect.core.errors import InputError


class Labels:
    """The names along each axis of one call's arguments.

    The first argument with labels along an axis sets that axis's names and order, unless the caller
    gave names for it. Later arguments are put in that order, or refused if their labels differ.
    Plain arrays are matched by position, and so is anything with pandas' default index 0, 1, 2, ...
    """

    def __init__(self, **names: Sequence[Any] | None) -> None:
        self._names = {
            axis: distinct(axis, given) for axis, given in names.items() if given is not None
        }
        self._labels: dict[str, tuple[Any, ...]] = {}  # as the arguments have them
        self._numbered: set[str] = set()  # axes along which some argument had the default index
        self._numbers_are_names = False  # whether results have shown the numbers from 1

    def names(self, axis: str, size: int) -> Sequence[Any]:
        """Return the `size` names along an axis, or the numbers from 1 if it has none."""
        known = self._names.get(axis, self._labels.get(axis, range(1, size + 1)))
        if len(known) != size:
            raise InputError(f"{axis} has {len(known)} names; expected {size}")
        return known

    def has_labels(self, axis: str) -> bool:
        """Return whether any argument had labels along an axis."""
        return axis in self._labels

    def for_later_call(self) -> "Labels":
        """Return labels for a later call, whose arguments must match the names known so far."""
        later = Labels(**self._names)
        later._labels = self._names | self._labels
        later._numbers_are_names = True
        return later

    def numbers(
        self,
        name: str,
        value: Any,
        axes: Sequence[str | None],
        shape: tuple[int, ...] | None = None,
        **bounds: float,
    ) -> Array:
        """Align an argument, and return it as `arguments.numbers` does."""
        return numbers(name, self.align(name, value, axes), shape, **bounds)

    def align(self, name: str, value: Any, axes: Sequence[str | None]) -> Any:
        """Return a Series, a DataFrame or nested lists of them as plain arrays in the known order.

        `axes` names each dimension. A dimension whose name is None is not reordered.
        """
        if isinstance(value, list | tuple) and len(axes) > 1:
            return [self.align(name, row, axes[1:]) for row in value]
        if not hasattr(value, "iloc"):
            return value
        indexes = list(value.axes)
        is_square = value.ndim == 2 and value.shape[0] == value.shape[1]
        if is_square and len(axes) > 1 and axes[0] == axes[1]:
            # A square table that is labelled on one side lists the other in the same order.
            named = [index for index in indexes if not _is_default(index)]
            if len(named) == 1:
                indexes = [named[0], named[0]]
        array = value.to_numpy()
        for dimension, (axis, index) in enumerate(zip(axes, indexes, strict=False)):
            if axis is not None:
                array = array.take(self.order(name, axis, index.tolist()), dimension)
        return array

    def adopt(self, name: str, array: Array, axes: Sequence[str], source: "Labels") -> Array:
        """Reorder an array that was aligned by the labels `source`, to match these labels."""
        for dimension, axis in enumerate(axes):
            if axis in source._labels:
                array = array.take(self.order(name, axis, source._labels[axis]), dimension)
        return array

    def order(self, name: str, axis: str, labels: Sequence[Any]) -> Array:
        """Return the position of each of an axis's names in an argument's `labels`."""
        as_given = np.arange(len(labels))
        if _is_default(labels):
            self._numbered.add(axis)
        else:
            labels = distinct(f"{name}, along {axis},", labels)
            self._labels.setdefault(axis, self._first_order(axis, labels))
        known = self._labels.get(axis, ())
        if set(labels) == set(self._names.get(axis, ())):
            known = self._names[axis]
        # If another index is a permutation such as 2, 0, 1, the default index could mean either
        # labels or positions.
        shuffled = set(known) == set(range(len(known))) and not _is_default(known)
        if axis in self._numbered and shuffled:
            raise InputError(
                f"{name}: the labels differ along {axis}: one argument counts from 0 in order, "
                f"and another has {_some(known)}. Give both the same index"
            )
        if _is_default(labels):
            return as_given
        if set(labels) != set(known):
            differing = set(labels) ^ set(known)
            lacking = [label for label in known if label in differing]
            extra = [label for label in labels if label in differing]
            raise InputError(
                f"{name}: the labels differ along {axis}: it lacks {_some(lacking)} and has "
                f"{_some(extra)} in addition. To match by position, pass its `.to_numpy()`"
            )
        position = dict(zip(labels, as_given, strict=True))
        return np.array([position[label] for label in known], int)

    def _first_order(self, axis: str, labels: tuple[Any, ...]) -> tuple[Any, ...]:
        """Return the order that the first labelled argument along an axis is to be put in."""
        names, from_one = self._names.get(axis, ()), tuple(range(1, len(labels) + 1))
        if not names and self._numbers_are_names and set(labels) == set(from_one):
            return from_one
        # Names that have nothing in common with the labels replace them, one for one.
        return names if set(names) & set(labels) else labels


def _is_default(index: Any) -> bool:
    """Return whether an index is pandas' default: 0, 1, 2, ..."""
    return all(type(label) is int and label == at for at, label in enumerate(index))


def distinct(what: str, given: Sequence[Any]) -> tuple[Any, ...]:
    """Return names as a tuple, or refuse them if one is repeated."""
    names = tuple(given)
    if len(set(names)) < len(names):
        repeated = next(name for name, times in Counter(names).items() if times > 1)
        raise InputError(f"{what} lists {repeated!r} more than once")
    return names


def _some(labels: Sequence[Any]) -> str:
    """List the first few labels, for a message."""
    if not labels:
        return "none"
    listed = ", ".join(map(repr, labels[:5]))
    return f"{listed}, ..." if len(labels) > 5 else listed
