"""Handling several counts of one patch in one period, by rejecting or combining them."""

import numpy as np

from patchselect.census.layout import likely_count, likely_patch
from patchselect.census.observations import Records
from patchselect.census.options import advice, listed
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError


def combined(records: Records, values: Array, how: str | None) -> Array:
    """Return values as [time, patch], with NaN where there is none."""
    known = ~np.isnan(values)
    slot, size = records.slot[known], len(records.times) * len(records.patches)
    if how == "max":
        result = np.full(size, -np.inf)
        np.maximum.at(result, slot, values[known])
    else:
        result = np.bincount(slot, values[known], size).astype(float)
    visits = np.bincount(slot, minlength=size)
    if how == "mean":
        result /= np.maximum(visits, 1)
    return np.where(visits > 0, result, np.nan).reshape(len(records.times), -1)


def require_single_visits(records: Records) -> None:
    """Raise an error if a patch has two values at one time, suggesting options that would help."""
    earlier, later = _repeats(records)
    if not len(later):
        return
    sheet, layout, width = records.sheet, records.layout, len(records.columns)
    first, second = records.rows[earlier[0] // width], records.rows[later[0] // width]
    column = records.columns[later[0] % width]
    combine = f"{advice(combine='mean')}, or with max or sum"
    period = f" The period is {records.period}." if records.period else ""
    if first is second:
        other = sheet.header[records.columns[earlier[0] % width]]
        raise InputError(
            f"{sheet.name}: the columns {other!r} and {sheet.header[column]!r} count the same "
            f"patch in the same period.{period} If they are repeat visits, combine them with "
            f"{combine}"
        )

    time = layout.values[column] if layout.spread == "time" else second.cell(layout.keys["time"])
    patch = "" if layout.spread == "patch" else f"patch {second.cell(layout.keys['patch'])!r} at "
    problem = f"{patch}time {time} is already on line {first.line}.{period}"
    parts = [f"{sheet.name}, line {second.line}: {problem}"]
    if long := advice_for_a_long_table(records):
        parts.append(f"If each row is one patch at one time, pass {long}.")
    elif differing := _differing_columns(records):
        at = next((at for at in differing if first.cell(at) != second.cell(at)), differing[0])
        parts.append(f"Such rows differ in {listed(sheet.header[at] for at in differing)}.")
        parts.append(
            f"Keep some of them, as with {advice(where={sheet.header[at]: first.cell(at)})}."
        )
    parts.append(f"If they are repeat visits, combine them with {combine}")
    raise InputError(" ".join(parts))


def advice_for_a_long_table(records: Records) -> str | None:
    """Return the options to pass if a table that was read as wide looks long."""
    sheet, time = records.sheet, records.layout.keys.get("time")
    if records.layout.spread != "patch" or time is None or not len(_repeats(records)[1]):
        return None
    if (patch := likely_patch(sheet, time)) is None:
        return None
    if (count := likely_count(sheet, [time, patch])) is None:
        return None
    return advice(patch=sheet.header[patch], count=sheet.header[count])


def notes_on_combining(records: Records, values: Array, how: str, *, per_effort: bool) -> list[str]:
    """Say what was combined, and whether uneven numbers of visits bias the result."""
    name, notes = records.sheet.name, []
    if differing := _differing_columns(records):
        headings = listed(records.sheet.header[at] for at in differing)
        notes.append(f"{name}: the rows that were combined differ in {headings}.")
    if long := advice_for_a_long_table(records):
        notes.append(f"{name}: if each row is one patch at one time, pass {long}.")
    visits = np.unique(records.slot[~np.isnan(values)], return_counts=True)[1]
    grows_with_visits = how == "max" or (how == "sum" and not per_effort)
    if grows_with_visits and visits.size and visits.min() < visits.max():
        notes.append(
            f"{name}: a patch has from {visits.min()} to {visits.max()} visits in a period, and "
            f"their {how} grows with the number of visits. To avoid this bias, pass "
            f"{advice(combine='mean')}."
        )
    return notes


def _repeats(records: Records) -> tuple[Array, Array]:
    """Return the flat index of the first value in each repeated slot, and of each later one."""
    _, first, which = np.unique(records.slot.ravel(), return_index=True, return_inverse=True)
    later = np.flatnonzero(first[which] != np.arange(len(which)))
    return first[which[later]], later


def _differing_columns(records: Records) -> list[int]:
    """Return the columns, other than the values, that tell rows of one patch and time apart."""
    earlier, later = (index // len(records.columns) for index in _repeats(records))
    pairs = [(records.rows[a], records.rows[b]) for a, b in set(zip(earlier, later, strict=True))]
    return [
        at
        for at, heading in enumerate(records.sheet.header)
        if heading
        and at not in records.layout.used
        and any(one.cell(at) != other.cell(at) for one, other in pairs)
    ]
