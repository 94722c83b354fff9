"""A scenario with its tables read: labelled arrays that a sweep can change, and options."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import combinations, product, starmap
from typing import Any, Self

import numpy as np

from patchselect.core.arguments import Array, first
from patchselect.core.errors import InputError, suggest

Index = tuple[int | slice, ...]
_ALL = slice(None)


@dataclass(frozen=True)
class Inputs:
    """`labels` names the entries along each axis, and `axes` the axes of each of the `arrays`."""

    model: str
    labels: dict[str, list[str]] = field(default_factory=dict)
    axes: dict[str, list[str]] = field(default_factory=dict)
    arrays: dict[str, Array] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)

    def locate(self, path: str) -> tuple[str, Index]:
        """Return the array and the index that a path such as `growth.hare.meadow` selects."""
        key = next((key for key in self.arrays if f"{path}.".startswith(f"{key}.")), None)
        if key is None:
            raise InputError(f"nothing called {path!r} can be varied; {suggest(path, self.arrays)}")
        rest, index = f"{path}."[len(key) + 1 :], []
        for axis in self.axes[key]:
            if not rest:
                break
            # Names may contain dots, so take the longest that fits.
            choices = [*self.labels[axis], "*"]
            label = max((c for c in choices if rest.startswith(f"{c}.")), key=len, default=None)
            if label is None:
                word = rest.split(".")[0]
                raise InputError(f"{path}: no {axis} {word!r}; {suggest(word, choices)}")
            index.append(choices.index(label) if label in self.labels[axis] else _ALL)
            rest = rest[len(label) + 1 :]
        if rest:
            raise InputError(f"{path}: {key} has no part {rest[:-1]!r}")
        return key, tuple(index)

    def require(self, key: str, valid: Array, rule: str) -> None:
        """Reject an array that is not `valid` everywhere, naming its first bad entry."""
        if not valid.all():
            index = first(~valid)
            names = [self.labels[axis][i] for axis, i in zip(self.axes[key], index, strict=True)]
            path = ".".join([key, *names])
            raise InputError(f"{path}: found {self.arrays[key][index]:g}; it must be {rule}")

    def require_no_overlap(self, paths: Iterable[str]) -> None:
        """Reject sweep paths that would set some of the same values."""
        located = {path: self._entries(path) for path in paths}
        for one, other in combinations(located, 2):
            (key, indexes), (other_key, other_indexes) = located[one], located[other]
            if key == other_key and any(starmap(_overlap, product(indexes, other_indexes))):
                raise InputError(f"{one} and {other} set some of the same values")

    def changed(self, values: dict[str, float]) -> Self:
        """Return a copy with the entries at each path set to a value."""
        arrays = dict(self.arrays)
        for path, value in values.items():
            key, indexes = self._entries(path)
            arrays[key] = arrays[key].copy()
            for index in indexes:
                arrays[key][index] = value
        return replace(self, arrays=arrays)

    def _entries(self, path: str) -> tuple[str, list[Index]]:
        """Return the array and every index that a path sets. A pair of patches has two entries."""
        key, index = self.locate(path)
        axes = self.axes[key]
        index += (_ALL,) * (len(axes) - len(index))
        if axes[-2:] != ["patch", "other_patch"]:
            return key, [index]
        *leading, patch, other_patch = index
        return key, [index, (*leading, other_patch, patch)]

    def to_json(self) -> dict[str, Any]:
        """Return plain data that `from_json` turns back into these inputs."""
        return vars(self) | {"arrays": {key: array.tolist() for key, array in self.arrays.items()}}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        """Rebuild inputs from `to_json`."""
        arrays = {key: np.array(values, float) for key, values in data["arrays"].items()}
        return cls(**data | {"arrays": arrays})


def _overlap(one: Index, other: Index) -> bool:
    return all(i == j or _ALL in (i, j) for i, j in zip(one, other, strict=True))
