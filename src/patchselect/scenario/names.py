"""The names of species, patches or times, taken from a table's column."""

from typing import NamedTuple

import numpy as np

from patchselect.core.errors import InputError
from patchselect.files._cells import is_summary, looks_numeric, natural_order
from patchselect.files._sheet import Sheet


class Names(NamedTuple):
    """Names, whether the table specified their order, and any notes about them."""

    labels: list[str]
    ordered: bool
    notes: list[str]


def has_names(axis: str, sheet: Sheet) -> bool:
    """Return whether a row can be the header of a table with these names."""
    if sheet.columns_like(axis):
        return True
    return sheet.has_row_names and len(sheet.header) > 1 and sheet.header[1] != ""


def names_in(sheet: Sheet, axis: str) -> Names:
    """Return the names, sorted by the `position` column or else by name, but never by row order."""
    name, position = sheet.column(axis), sheet.column("position")
    if name is None:
        name = 0
        if sheet.counts_rows(0) and not all(map(looks_numeric, sheet.rows[0].cells)):
            raise InputError(
                f"{sheet.name}: its first column only numbers the rows; give the column of "
                f"names the heading {axis!r}"
            )
    places = {
        sheet.text(row, name): 0.0 if position is None else sheet.number(row, position)
        for row in sheet.rows
    }
    if summary := next(filter(is_summary, places), None):
        raise InputError(
            f"{sheet.name}: {summary!r} looks like a row of totals or means; remove it, or list "
            "the names in the scenario"
        )
    if position is not None and len(set(places.values())) < len(places):
        raise InputError(f"{sheet.name}: two rows have the same position")
    labels = sorted(places, key=lambda label: (places[label], natural_order(label)))
    return Names(labels, position is not None, _summary_under_another_name(sheet, name))


def _summary_under_another_name(sheet: Sheet, name: int) -> list[str]:
    """Warn about a last row that holds the sum or the mean of every column that varies."""
    numeric = [
        at for at, cell in enumerate(sheet.rows[0].cells) if at != name and looks_numeric(cell)
    ]
    try:
        values = np.array([[sheet.number(row, at) for at in numeric] for row in sheet.rows[-1000:]])
    except InputError:
        return []  # the error is reported when that column is read
    if len(values) < 3 or not (varies := np.ptp(values[:-1], axis=0) > 0).any():
        return []
    others, last = values[:-1, varies], values[-1, varies]
    for what, summary in {"mean": others.mean(axis=0), "sum": others.sum(axis=0)}.items():
        if np.allclose(last, summary, rtol=0.01, atol=0):
            line, cells = sheet.rows[-1]
            return [
                f"{sheet.name}, line {line}: {cells[name]!r} is about the {what} of the "
                f"other rows. Remove it if it is not a real one."
            ]
    return []
