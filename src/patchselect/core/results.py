"""What every model's result shares: a tidy table, a readable form of it, and a chart."""

import html
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core._imports import IMPORT_LOCK, import_late
from patchselect.core.arguments import Array

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

Table = dict[str, Array]
"""Columns of equal length, by name."""
Uniqueness = Literal["guaranteed", "not unique", "not guaranteed"]
MOST_ROWS = 40  # longer tables are summarised when printed
_PLOTTING = "patchselect.charts._plotting"


def table(**columns: Any) -> Table:
    """Broadcast the columns against each other and flatten them, giving one row per element."""
    arrays = np.broadcast_arrays(*map(np.asarray, columns.values()))
    return {name: array.ravel() for name, array in zip(columns, arrays, strict=True)}


def stack(tables: Sequence[Table]) -> Table:
    """Join tables that have the same columns, end to end."""
    return {name: np.concatenate([part[name] for part in tables]) for name in tables[0]}


def column(values: ArrayLike | Sequence[Any]) -> Array:
    """Return values as a column vector, so that they label the rows of a matrix in `table`."""
    return np.asarray(values)[:, None]


def as_text(columns: Mapping[str, Array], most_rows: int = MOST_ROWS) -> str:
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


def most_used(species: Sequence[Any], places: Sequence[Any], shares: Array, place: str) -> Table:
    """Return the places with the largest shares of each species: about 20 rows in all."""
    count, rows = max(1, min(10, 20 // len(species), len(places))), []
    for name, own in zip(species[:20], shares, strict=False):
        top = np.argpartition(-own, count - 1)[:count]
        rows += [(name, places[at], own[at]) for at in top[np.argsort(-own[top])] if own[at] > 0]
    columns = zip(*rows, strict=True) if rows else ([], [], [])
    return table(**dict(zip(("species", place, "strategy"), columns, strict=True)))


@dataclass(frozen=True)
class Chart:
    """A table to draw: a panel for each of `panels`, and a series for each value of `series`."""

    table: Table
    x: str
    series: str  # empty if there is only one series
    panels: dict[str, str]  # column: axis label
    remark: str = ""
    in_line: bool = False  # whether the names along x have a natural order
    coordinates: Array | None = None  # of the names along x, for a map
    on_globe: bool = False  # whether those are longitude and latitude


class Tabular:
    """A result that prints as a heading and a table, converts to pandas, and can be plotted."""

    def to_frame(self) -> "pd.DataFrame":
        """Convert the result to a tidy table.

        Returns
        -------
        pandas.DataFrame
            Every row of the table that the result prints, with its numbers unrounded.

        Examples
        --------
        >>> from patchselect import Community, solve
        >>> ess = solve(Community([[0.3, 0.1]], [[-0.01]], patches=["wood", "marsh"]))
        >>> ess.to_frame()[["patch", "strategy"]]
           patch  strategy
        0   wood      0.75
        1  marsh      0.25
        """
        return import_late("pandas").DataFrame(self._table())

    def plot(self) -> "Figure":
        """Draw the result.

        Returns
        -------
        matplotlib.figure.Figure
            The figure. A notebook displays it, and ``.savefig(path)`` saves it.

        Examples
        --------
        >>> from patchselect import Community, solve
        >>> ess = solve(Community([[0.3, 0.1]], [[-0.01]], patches=["wood", "marsh"]))
        >>> [panel.get_xlabel() for panel in ess.plot().axes]
        ['Share of the species', 'Mean density']
        """
        # Imported by name, so that the hash of a model's code leaves out the drawing code.
        # Held while drawing too, which imports matplotlib and changes its settings.
        with IMPORT_LOCK:
            return import_module(_PLOTTING).plot(self._chart())

    def _table(self) -> Table:
        raise NotImplementedError

    def _chart(self) -> Chart:
        raise NotImplementedError

    def _heading(self) -> str:
        return type(self).__name__

    def _rows(self) -> int:
        return len(next(iter(self._table().values())))

    def _is_long(self) -> bool:
        return self._rows() > MOST_ROWS

    def _digest(self) -> dict[str, Table]:
        """Return the summary tables that are shown in place of a long table, keyed by title."""
        return {"First rows": {name: values[:10] for name, values in self._table().items()}}

    def _shown(self, rest: str) -> tuple[dict[str, Table], str]:
        if self._is_long():
            return self._digest(), f"{rest} has all {self._rows():,} rows."
        return {"": self._table()}, ""

    def _text(self, rest: str) -> str:
        """Return the printed form. `rest` says where to find the whole of a long table."""
        tables, ending = self._shown(rest)
        parts = [
            f"\n{title}\n{as_text(rows)}" if title else as_text(rows)
            for title, rows in tables.items()
        ]
        return "\n".join([self._heading(), *parts, *([f"\n{ending}"] if ending else [])])

    def __repr__(self) -> str:
        return self._text(".to_frame()")

    def _repr_html_(self) -> str:
        pandas = import_late("pandas")
        tables, ending = self._shown(".to_frame()")
        parts = [f"<p>{html.escape(line)}</p>" for line in self._heading().splitlines()]
        for title, rows in tables.items():
            parts += [
                f"<b>{title}</b>",
                pandas.DataFrame(rows).to_html(index=False, float_format="{:.6g}".format),
            ]
        # The classes keep a notebook from reading names such as $x_$ as mathematics.
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}<p>{ending}</p></div>'


class Presentation(NamedTuple):
    """A result as the command line prints, stores and draws it."""

    heading: str
    text: str  # the heading, with the table or a summary of it
    is_summary: bool
    table: Table
    chart: Callable[[], Chart]


def presentation(result: Tabular) -> Presentation:
    """Return the parts of a result that the command line uses."""
    text = result._text("result.csv, which --out writes,")
    return Presentation(result._heading(), text, result._is_long(), result._table(), result._chart)
