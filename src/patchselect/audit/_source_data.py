"""A figure's source data, and how far they lie from the data recorded with this version."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from patchselect.audit._rounding import rounded
from patchselect.audit._series import panels_of

NUMBERS = ["x", "y", "se", "value"]


def source_data(figure: Figure) -> pd.DataFrame:
    """Return a row for each point that a finished figure shows."""
    tables = []
    for panel in panels_of(figure):
        pieces = [
            pd.DataFrame(
                {"panel": panel.letter, "series": name}
                | {column: getattr(piece, column) for column in NUMBERS}
            )
            for name, pieces in panel.series.items()
            for piece in pieces
        ]
        if pieces:
            rows = pd.concat(pieces).dropna(subset=["x", "y"])
            tables.append(rows.assign(**{name: rounded(rows[name].to_numpy()) for name in NUMBERS}))
    empty = pd.DataFrame(columns=["panel", "series", *NUMBERS])
    return pd.concat(tables, ignore_index=True) if tables else empty


def read_source_data(file: object) -> pd.DataFrame:
    """Read a figure's CSV. Its text stays text, and an empty number is NaN."""
    kinds = {"panel": str, "series": str} | dict.fromkeys(NUMBERS, float)
    return pd.read_csv(
        file, dtype=kinds, keep_default_na=False, na_values=dict.fromkeys(NUMBERS, "")
    )


class Difference(NamedTuple):
    """The largest difference between two versions of a figure, as a fraction of the data range."""

    size: float
    where: str


def largest_difference(found: pd.DataFrame, recorded: pd.DataFrame) -> Difference:
    """Compare source data point by point. A missing point counts as an infinite difference."""
    ours, theirs = (dict(list(rows.groupby(["panel", "series"]))) for rows in (found, recorded))
    differences = [Difference(0.0, "")]
    for panel, name in {**theirs, **ours}:
        where = f"{name!r}" + (f" in panel {panel}" if panel else "")
        counts = [len(side.get((panel, name), ())) for side in (ours, theirs)]
        if counts[0] != counts[1]:
            problem = f"{where} has {counts[0]} points, and the record has {counts[1]}"
            differences.append(Difference(np.inf, problem))
            continue
        now, then = (side[panel, name][NUMBERS].to_numpy() for side in (ours, theirs))
        gaps = np.abs(now - then) / _ranges(recorded[recorded.panel == panel])
        gaps = np.where(np.isnan(now) == np.isnan(then), np.nan_to_num(gaps), np.inf)
        column = NUMBERS[gaps.max(axis=0).argmax()]
        differences.append(Difference(float(gaps.max()), f"{column} of {where}"))
    return max(differences, key=lambda difference: difference.size)


def _ranges(panel: pd.DataFrame) -> list[float]:
    """Return the range of each numeric column in a panel. Error bars use the range of y."""
    columns = (panel[name] for name in ("x", "y", "y", "value"))
    return [(each.max() - each.min()) or each.abs().max() or 1.0 for each in columns]
