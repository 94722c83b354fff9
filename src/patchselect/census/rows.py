"""Choosing the rows of a table that make up one species' census."""

import unicodedata
from collections.abc import Mapping

from patchselect.census.layout import chosen_patches, species_columns
from patchselect.census.options import Options, advice, comparable, listed
from patchselect.core.errors import InputError, suggest
from patchselect.files._cells import is_missing, is_summary, looks_numeric
from patchselect.files._layout import Layout
from patchselect.files._rows import Row
from patchselect.files._sheet import Sheet


def columns_to_match(sheet: Sheet, layout: Layout, options: Options) -> dict[int, list[str]]:
    """Return the values that `where` asks for in each column."""
    choice, wanted = chosen_patches(sheet, options), {}
    for name, values in options.where.items():
        if choice and name == choice[0]:
            if layout.spread != "patch":  # otherwise the layout has only the chosen columns
                wanted[layout.keys["patch"]] = values
        elif (at := sheet.column(name)) is not None:
            wanted[at] = [*wanted.get(at, []), *values]
        else:
            hint = suggest(name, filter(None, sheet.header))
            raise InputError(
                f"{sheet.name}: has no column {name!r}; name the right one in "
                f"{advice(where={'COLUMN': 'VALUE'})}. {hint}"
            )
    return wanted


def choose_rows(
    sheet: Sheet, layout: Layout, wanted: Mapping[int, list[str]]
) -> tuple[list[Row], list[str]]:
    """Return the rows that have the wanted values and are not totals, and any notes."""
    rows, notes = sheet.rows, []
    for at, values in wanted.items():
        notes += _notes_on_near_misses(sheet, rows, at, values)
        rows = _matching(sheet, rows, at, values)
    for at in layout.keys.values():
        if summaries := set(filter(is_summary, {row.cell(at) for row in rows})):
            rows = [row for row in rows if row.cell(at) not in summaries]
            notes.append(f"{sheet.name}: rows of totals or means are left out.")
    if not rows:
        raise InputError(f"{sheet.name}: has no rows of counts")
    _require_one_species(sheet, layout, rows)
    return rows, notes


def _matching(sheet: Sheet, rows: list[Row], column: int, values: list[str]) -> list[Row]:
    meanings = {cell: comparable(cell) for cell in dict.fromkeys(row.cell(column) for row in rows)}
    for value in values:
        if comparable(value) not in meanings.values():
            which = "no row" if len(rows) == len(sheet.rows) else "none of the rows chosen so far"
            heading = sheet.header[column]
            raise InputError(
                f"{sheet.name}: {which} has {value!r} in the column {heading!r}; give another "
                f"value in {advice(where={heading: 'VALUE'})}. {suggest(value, meanings)}"
            )
    wanted = set(map(comparable, values))
    return [row for row in rows if meanings[row.cell(column)] in wanted]


def _notes_on_near_misses(
    sheet: Sheet, rows: list[Row], column: int, values: list[str]
) -> list[str]:
    """Warn about cells such as "teal." that are left out, but may be a wanted value mistyped."""

    def letters(text: str) -> str:
        return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))

    exact, rough = set(map(comparable, values)), set(map(letters, values))
    others = (cell for cell in {row.cell(column) for row in rows} if not looks_numeric(cell))
    near = sorted(
        cell for cell in others if letters(cell) in rough and comparable(cell) not in exact
    )
    if not near:
        return []
    return [
        f"{sheet.name}: rows with {listed(near)} in the column {sheet.header[column]!r} are left "
        f"out. Correct them if they mean {listed(values)}."
    ]


def _require_one_species(sheet: Sheet, layout: Layout, rows: list[Row]) -> None:
    for at in species_columns(sheet, numbers_are_counts=layout.spread == "patch"):
        if at in layout.used:
            continue
        cells = dict.fromkeys(row.cell(at) for row in rows)
        species = sorted(
            {comparable(cell): cell for cell in cells if not is_missing(cell)}.values()
        )
        if len(species) > 1:
            raise InputError(
                f"{sheet.name}: the column {sheet.header[at]!r} has {len(species)} species "
                f"({listed(species)}), but a fit takes only one. Choose it, as with "
                f"{advice(where={sheet.header[at]: species[0]})}"
            )
