"""Handling several counts of one patch in one period, by rejecting or combining them."""

import numpy as np

from patchselect.census.entries import Entries
from patchselect.census.layout import HOW_TO_CHOOSE_PATCHES, likely_count, likely_patch
from patchselect.census.options import advice, listed
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError


def combined(entries: Entries, values: Array, how: str | None) -> Array:
    """Return values as [time, patch], with NaN where there is none."""
    known = ~np.isnan(values)
    slot, size = entries.slot[known], len(entries.times) * len(entries.patches)
    if how == "max":
        result = np.full(size, -np.inf)
        np.maximum.at(result, slot, values[known])
    else:
        result = np.bincount(slot, values[known], size).astype(float)
    visits = np.bincount(slot, minlength=size)
    if how == "mean":
        result /= np.maximum(visits, 1)
    return np.where(visits > 0, result, np.nan).reshape(len(entries.times), -1)


def require_single_visits(entries: Entries) -> None:
    """Raise an error if a patch has two values at one time, suggesting options that would help."""
    earlier, later = _repeats(entries)
    if not len(later):
        return
    sheet, layout, width = entries.sheet, entries.layout, len(entries.columns)
    first, second = entries.rows[earlier[0] // width], entries.rows[later[0] // width]
    column = entries.columns[later[0] % width]
    combine = f"{advice(combine='mean')}, or with max or sum"
    period = f" The period is {entries.period}." if entries.period else ""
    if first is second:
        other = sheet.header[entries.columns[earlier[0] % width]]
        raise InputError(
            f"{sheet.name}: the columns {other!r} and {sheet.header[column]!r} count the same "
            f"patch in the same period.{period} If they are repeat visits, combine them with "
            f"{combine}"
        )

    time = layout.values[column] if layout.spread == "time" else second.cell(layout.keys["time"])
    patch = "" if layout.spread == "patch" else f"patch {second.cell(layout.keys['patch'])!r} at "
    problem = f"{patch}time {time} is already on line {first.line}.{period}"
    parts = [f"{sheet.name}, line {second.line}: {problem}"]
    if long := advice_for_a_long_table(entries):
        # Combining the rows instead would make a patch of the column of names.
        parts.append(f"If each row is one patch at one time, pass {long}.")
        if len(layout.values) > 2:
            parts.append(f"If instead several columns are patches: {HOW_TO_CHOOSE_PATCHES}.")
        raise InputError(" ".join(parts))
    if differing := _differing_columns(entries):
        at = next((at for at in differing if first.cell(at) != second.cell(at)), differing[0])
        parts.append(f"Such rows differ in {listed(sheet.header[at] for at in differing)}.")
        parts.append(
            f"Keep some of them, as with {advice(where={sheet.header[at]: first.cell(at)})}."
        )
    if layout.spread == "patch":
        parts.append(
            f"Each of the columns {listed(layout.values.values())} is read as a patch. If one of "
            f"them names the patches instead, pass {advice(patch='COLUMN', count='COLUMN')}."
        )
    parts.append(f"If the rows are repeat visits, combine them with {combine}")
    raise InputError(" ".join(parts))


def advice_for_a_long_table(entries: Entries) -> str | None:
    """Return the options to pass if a table that was read as wide looks long."""
    sheet, time = entries.sheet, entries.layout.keys.get("time")
    if entries.layout.spread != "patch" or time is None or not len(_repeats(entries)[1]):
        return None
    if (patch := likely_patch(sheet, time)) is None:
        return None
    if (count := likely_count(sheet, [time, patch])) is None:
        return None
    return advice(patch=sheet.header[patch], count=sheet.header[count])


def notes_on_combining(entries: Entries, values: Array, how: str, *, per_effort: bool) -> list[str]:
    """Say what was combined, and whether uneven numbers of visits bias the result."""
    name, notes = entries.sheet.name, []
    if differing := _differing_columns(entries):
        headings = listed(entries.sheet.header[at] for at in differing)
        notes.append(f"{name}: the rows that were combined differ in {headings}.")
    if long := advice_for_a_long_table(entries):
        notes.append(f"{name}: if each row is one patch at one time, pass {long}.")
    visits = np.unique(entries.slot[~np.isnan(values)], return_counts=True)[1]
    grows_with_visits = how == "max" or (how == "sum" and not per_effort)
    if grows_with_visits and visits.size and visits.min() < visits.max():
        notes.append(
            f"{name}: a patch has from {visits.min()} to {visits.max()} visits in a period, and "
            f"their {how} grows with the number of visits. To avoid this bias, pass "
            f"{advice(combine='mean')}."
        )
    return notes


def _repeats(entries: Entries) -> tuple[Array, Array]:
    """Return the flat index of the first value in each repeated slot, and of each later one."""
    _, first, which = np.unique(entries.slot.ravel(), return_index=True, return_inverse=True)
    later = np.flatnonzero(first[which] != np.arange(len(which)))
    return first[which[later]], later


def _differing_columns(entries: Entries) -> list[int]:
    """Return the columns, other than the values, that tell rows of one patch and time apart."""
    earlier, later = (index // len(entries.columns) for index in _repeats(entries))
    pairs = [(entries.rows[a], entries.rows[b]) for a, b in set(zip(earlier, later, strict=True))]
    return [
        at
        for at, heading in enumerate(entries.sheet.header)
        if heading
        and at not in entries.layout.used
        and any(one.cell(at) != other.cell(at) for one, other in pairs)
    ]
