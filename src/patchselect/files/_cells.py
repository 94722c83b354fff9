"""What the text of one cell, or of one heading, can mean."""

import re

from patchselect.files._text import parse_number

UNCALCULATED = "(an uncalculated formula)"
_MISSING = {"", "na", "n/a", "#n/a", "nan", "null", "none", ".", "-", "–", "—"}
_SUMMARY = re.compile(r"(grand |overall )?(totals?|sum|means?|average|avg|median)|overall", re.I)
_UNIT_WORDS = r"ha|km2?|m2?|acres|per[ _.]\w+|deg(rees)?|dd"
_UNITS = re.compile(rf"\s*(\(.*\)|\[.*\]|, .*|\.\..*|%|[ _.]({_UNIT_WORDS}))$", re.I)
# Words that change the quantity, not its unit: "growth (se)" is not "growth".
_NOT_A_UNIT = re.compile(
    r"\b(se|sd|s\.e|s\.d|cv|ci|error|log|ln|log10|min|max|lower|upper)\b", re.I
)

# Other headings under which a column is found, if it is not there under its own.
OTHER_HEADINGS = {
    "patch": ("site", "plot", "habitat", "section", "location", "station", "var1"),
    "other_patch": ("other_site", "other_plot", "var2"),
    "habitat": ("patch", "site", "plot", "var1"),
    "species": ("taxon", "var1"),
    "affected_by": ("var2",),
    "time": ("year", "yr", "season"),
    "growth": ("growth_rate",),
    "count": ("counts", "abundance", "number", "n"),
    "latitude": ("lat",),
    "longitude": ("lon", "long", "lng"),
}


def may_be_thousands(cell: str) -> bool:
    """Return whether a cell is like 1,234 or 1.234, which could be a decimal or in thousands."""
    return bool(re.fullmatch(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}", cell))


def as_number(cell: str) -> float:
    """Read a number with either decimal mark, any dash for a minus, and perhaps a percent sign."""
    if cell.endswith("%"):
        percent = parse_number(cell[:-1].replace(",", "."))
        return float(f"{percent / 100:.15g}")  # so that 0.7% gives exactly the float 0.007
    return parse_number(cell.replace(",", "."))


def looks_numeric(cell: str) -> bool:
    """Return whether a cell holds a number."""
    try:
        as_number(cell)
    except ValueError:
        return False
    return True


def is_missing(cell: str) -> bool:
    """Return whether a cell denotes a missing value."""
    return cell.casefold() in _MISSING


def is_summary(name: str) -> bool:
    """Return whether a name is that of a row or column of totals or means."""
    return bool(_SUMMARY.fullmatch(name.rstrip(":")))


def is_row_names(heading: str) -> bool:
    """Return whether a heading is one that R or pandas gives to a column of row names."""
    return heading in ("", "X", "...1", "Unnamed: 0", "index", "rownames", "rowname", "Row.names")


def natural_order(label: str) -> tuple[list[str], str]:
    """Return a key that sorts "patch 2" before "patch 10"."""
    parts = re.split(r"([0-9]+)", label)  # every second part is digits
    return [part.zfill(30) if i % 2 else part for i, part in enumerate(parts)], label


def heading_forms(heading: str) -> tuple[str, ...]:
    """Return a heading in four forms: exact, case-folded, as R renames it, and without units."""
    folded = re.sub(r"[\s_]+", "_", heading.casefold())
    units = _UNITS.search(heading)
    bare = heading[: units.start()] if units and not _NOT_A_UNIT.search(units[0]) else heading
    return heading, folded, _mangled(heading), _mangled(bare)


def _mangled(heading: str) -> str:
    """Drop what R's read.csv changes: punctuation, and the X that it puts before a digit."""
    return re.sub(r"^x(?=[0-9_])", "", re.sub(r"\W", "_", heading.casefold()))
