"""The user's options for parsing a table, and helpers for suggesting options in messages."""

import shlex
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from patchselect.core.errors import InputError, suggest
from patchselect.files._cells import as_number, looks_numeric
from patchselect.files._rows import tidy

WAYS_TO_COMBINE = ("mean", "max", "sum")
_MAX_LISTED = 30


@dataclass(frozen=True)
class Options:
    """The arguments of `fit` that control parsing. `area` and `growth` may name other tables."""

    time: str | None = None
    patch: str | None = None
    count: str | None = None
    area: str | None = None
    growth: str | None = None
    effort: str | None = None
    log: bool = False
    combine: str | None = None
    where: Mapping[str, list[str]] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if self.combine is not None and self.combine not in WAYS_TO_COMBINE:
            hint = suggest(str(self.combine), WAYS_TO_COMBINE)
            raise InputError(f"combine: found {self.combine!r}; {hint}")


def conditions(where: Any) -> dict[str, list[str]]:
    """Return the values to keep in each column, as they would be written in a file."""
    if where is None:
        return {}
    if not isinstance(where, Mapping):
        raise InputError(f"where: found {where!r}; expected a dict such as {{'species': 'teal'}}")
    return {tidy(str(heading)): as_cells(values) for heading, values in where.items()}


def as_cells(values: Any) -> list[str]:
    """Return no value, one value or several as a list of cells."""
    if values is None:
        return []
    several = isinstance(values, Iterable) and not isinstance(values, str)
    return [tidy(str(value)) for value in (values if several else [values])]


def comparable(cell: str) -> float | str:
    """Return a key for comparing cells, so that 2 equals 2.0 and "Teal" equals "teal"."""
    return as_number(cell) if looks_numeric(cell) else cell.casefold()


def advice(**arguments: str | bool | dict[str, str]) -> str:
    """Format arguments of `fit` both for the command line and for Python."""
    words = []
    for name, value in arguments.items():
        words.append(f"--{name}")
        if isinstance(value, dict):
            words += [f"{heading}={cell}" for heading, cell in value.items()]
        elif isinstance(value, str):
            words.append(value)
    in_python = ", ".join(f"{name}={value!r}" for name, value in arguments.items())
    return f"{shlex.join(words)} (in Python, {in_python})"


def listed(names: Iterable[str]) -> str:
    """Quote names for a message, and shorten a long list."""
    quoted = [repr(name) for name in names]
    rest = len(quoted) - _MAX_LISTED
    return ", ".join(quoted[:_MAX_LISTED]) + (f" and {rest} more" if rest > 0 else "")
