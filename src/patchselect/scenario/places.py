"""Tables with coordinates, whose patches need no names."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from patchselect.files._arrays import columns_of_values
from patchselect.files._cells import is_missing
from patchselect.files._rows import Row
from patchselect.files._sheet import Sheet

PLANE, GLOBE = ["x", "y"], ["longitude", "latitude"]


@dataclass
class TableOfCells:
    """A landscape whose patches are the rows of a table, identified by their coordinates."""

    not_habitat: set[str] = field(default_factory=set)  # the rows that lack a value

    def habitat_in(self, sheet: Sheet) -> Sheet:
        """Return a table without the rows that are not habitat."""
        if not self.not_habitat or sheet.header[0] != "patch":
            return sheet
        rows = [row for row in sheet.rows if row.cells[0] not in self.not_habitat]
        return replace(sheet, rows=rows)


def coordinate_headings(sheet: Sheet) -> list[str]:
    """Return x and y, or longitude and latitude, or nothing if the table has neither pair."""
    return next((pair for pair in (PLANE, GLOBE) if all(map(sheet.columns_like, pair))), [])


def is_table_of_cells(sheet: Sheet) -> bool:
    """Return whether a table has coordinates, and no heading for the names of its patches."""
    return bool(coordinate_headings(sheet)) and not sheet.columns_like("patch")


def has_own_names(sheet: Sheet) -> bool:
    """Return whether a table of cells has row names, as R and pandas write, one for each cell."""
    return (
        sheet.has_row_names
        and 0 not in sheet.columns_like("x")
        and not sheet.columns_like("species")
    )


def with_patch_names(sheet: Sheet) -> Sheet:
    """Add a `patch` column of the row names, or else of each row's coordinates, sorted by those."""
    if has_own_names(sheet):
        return with_patch_heading(sheet)
    headings = coordinate_headings(sheet)
    across, up = (sheet.only(sheet.columns_like(heading), heading) or 0 for heading in headings)
    places = [(sheet.number(row, up), sheet.number(row, across), row) for row in sheet.rows]
    rows = [
        Row(row.line, [f"{headings[0]}={x:.12g} {headings[1]}={y:.12g}", *row.cells])
        for y, x, row in sorted(places)
    ]
    return replace(with_patch_heading(sheet), rows=rows)


def with_patch_heading(sheet: Sheet) -> Sheet:
    """Return the header that `with_patch_names` would give, for testing a candidate header."""
    others = sheet.header[1:] if has_own_names(sheet) else sheet.header
    return replace(sheet, header=["patch", *others], groups=())


def with_value_heading(sheet: Sheet, heading: str) -> Sheet:
    """Rename a table's only value column to `heading`, unless it is named for another quantity."""
    keys = ["patch", "species", *coordinate_headings(sheet)]
    taken = {at for key in keys for at in sheet.columns_like(key)}
    others = [at for at, name in enumerate(sheet.header) if name and at not in taken]
    if len(others) != 1 or others[0] in columns_of_values(sheet) or sheet.columns_like(heading):
        return sheet
    header = [heading if at in others else name for at, name in enumerate(sheet.header)]
    return replace(sheet, header=header)


def patches_without_data(sheet: Sheet, headings: Iterable[str]) -> set[str]:
    """Return the patches that have a gap under any of these headings."""
    columns = [at for heading in headings for at in sheet.columns_like(heading)]
    return {row.cells[0] for row in sheet.rows if any(is_missing(row.cell(at)) for at in columns)}
