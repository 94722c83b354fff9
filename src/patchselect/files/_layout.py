"""Whether a table is long or wide, and which of its columns hold what."""

from collections.abc import Collection
from dataclasses import dataclass, field

from patchselect.files._sheet import Sheet


@dataclass(frozen=True)
class Layout:
    """Where the values are along some axes, such as time and patch.

    An axis is *keyed* if a column gives its label on each row, and *spread* if each of its labels
    heads a column. A table is wide if one axis is spread, and otherwise long.
    """

    keys: dict[str, int]  # the column of each keyed axis
    values: dict[int, str]  # each column of values, with its label on the spread axis
    spread: str | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def used(self) -> set[int]:
        """The columns of labels and of values."""
        return {*self.keys.values(), *self.values}


def other_columns(sheet: Sheet, taken: Collection[int]) -> dict[int, str]:
    """Return the heading of each column that is not taken, and does not hold row names."""
    return {
        at: heading
        for at, heading in enumerate(sheet.header)
        if at not in taken and not (at == 0 and sheet.has_row_names)
    }
