"""What every model's result shares: a tidy table, and a readable form of it."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from patchselect.arguments import Array

if TYPE_CHECKING:
    import pandas as pd

Table = dict[str, Array]


def table(**columns: Any) -> Table:
    """Broadcast the columns against each other and flatten them, one row an element."""
    arrays = np.broadcast_arrays(*map(np.asarray, columns.values()))
    return {name: array.ravel() for name, array in zip(columns, arrays, strict=True)}


def stack(tables: Sequence[Table]) -> Table:
    """Join tables that have the same columns, end to end."""
    return {name: np.concatenate([part[name] for part in tables]) for name in tables[0]}


def column(values: ArrayLike | Sequence[Any]) -> Array:
    """Stand values upright, so that they label the rows of a matrix in `table`."""
    return np.asarray(values)[:, None]


def as_text(columns: Mapping[str, Array], most_rows: int = 40) -> str:
    """Lay a table out in aligned columns."""
    rows = len(next(iter(columns.values())))
    laid_out = []
    for name, values in columns.items():
        numeric = values.dtype.kind == "f"
        cells = [name, *(f"{v:.6g}" if numeric else str(v) for v in values[:most_rows])]
        width = max(map(len, cells))
        laid_out.append([cell.rjust(width) if numeric else cell.ljust(width) for cell in cells])
    lines = ["  ".join(line).rstrip() for line in zip(*laid_out, strict=True)]
    if rows > most_rows:
        lines.append(f"... and {rows - most_rows:,} more rows")
    return "\n".join(lines)


class Tabular:
    """A result that prints as a heading over its table, and converts to pandas."""

    def _table(self) -> Table:
        raise NotImplementedError

    def _heading(self) -> str:
        return type(self).__name__

    def to_frame(self) -> "pd.DataFrame":
        """Return the result as a tidy DataFrame."""
        import pandas as pd

        return pd.DataFrame(self._table())

    def __repr__(self) -> str:
        return f"{self._heading()}\n{as_text(self._table())}"
