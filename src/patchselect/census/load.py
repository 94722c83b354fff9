"""A census as counts by patch and time, from a long or a wide table."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.census import notes as remarks
from patchselect.census.layout import (
    HOW_TO_CHOOSE_PATCHES,
    chosen_patches,
    columns_beside,
    find_layout,
)
from patchselect.census.observations import Records, records_of
from patchselect.census.options import Options, advice
from patchselect.census.rows import choose_rows, columns_to_match
from patchselect.census.source import open_sheet
from patchselect.census.visits import combined, notes_on_combining, require_single_visits
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError, suggest
from patchselect.files._arrays import LabelledArray
from patchselect.files._tables import is_table, read_table

_LARGEST_LOG = 50


@dataclass(frozen=True)
class Census:
    """Arrays are [time, patch], with NaN for gaps. Counts are divided by effort, if it is given."""

    patches: list[str]
    times: Array
    counts: Array
    growth: Array | None
    area: Array | None
    reading: list[str]  # how each column was used
    notes: list[str]


def read_census(source: Any, options: Options) -> Census:
    """Read a file or a DataFrame."""
    sheet = open_sheet(source, options)
    layout = find_layout(sheet, options)
    wanted = columns_to_match(sheet, layout, options)
    rows, row_notes = choose_rows(sheet, layout, wanted)
    records = records_of(sheet, layout, rows)
    if not options.combine:
        require_single_visits(records)
    named = {"effort": options.effort, "area": options.area, "growth": options.growth}
    others = {
        role: columns_beside(sheet, layout, name, role)
        for role, name in named.items()
        if name and (role == "effort" or not is_table(name))
    }
    ignored = remarks.ignored_columns(records, wanted, others)
    notes = [*sheet.notes, *layout.notes, *row_notes]
    notes += remarks.on_unused_columns(records, options, ignored)

    counts = _counts(records, options, others.get("effort"), notes)
    growth = area = None
    if "growth" in others:
        growth = _growth_in(records, others["growth"], options, notes)
    elif options.growth:
        growth = _growth_from_table(records, options, notes)
    if options.area:
        area = _areas(records, options, others.get("area"))
    reading = remarks.describe(records, options, wanted, others)
    return Census(records.patches, records.times, counts, growth, area, reading, notes)


def _counts(
    records: Records, options: Options, effort_columns: list[int] | None, notes: list[str]
) -> Array:
    counts = records.numbers(records.columns, options.missing)
    _require_possible(records, counts, options)
    notes += remarks.on_missing_codes(records, counts, records.columns)
    notes += remarks.on_patches(records, counts)
    if options.log:
        counts = np.exp(counts)
    else:
        notes += remarks.on_counts(records, counts)
    if options.combine:
        per_effort = bool(effort_columns)
        notes += notes_on_combining(records, counts, options.combine, per_effort=per_effort)
    if not effort_columns:
        return combined(records, counts, options.combine)

    effort = _effort(records, counts, effort_columns, options, notes)
    if options.combine == "sum":  # the total count for the total effort
        counts = np.where(np.isnan(effort), np.nan, counts)
        return combined(records, counts, "sum") / combined(records, effort, "sum")
    return combined(records, counts / effort, options.combine)


def _require_possible(records: Records, counts: Array, options: Options) -> None:
    impossible = np.abs(counts) > _LARGEST_LOG if options.log else counts < 0
    if not impossible.any():
        return
    row, at = records.first(impossible, records.columns)
    cell = row.cell(at)
    if options.log:
        problem = f"{cell} is too large for a log count; leave out {advice(log=True)}"
    else:
        problem = f"a count cannot be negative. If these are logarithms, pass {advice(log=True)}"
    problem += f". If {cell} means a missing value, pass {advice(missing=cell)}"
    if records.layout.spread == "patch" and len(np.unique(counts[impossible])) > 1:
        problem += f". The column may not be a patch. {HOW_TO_CHOOSE_PATCHES}"
    raise records.sheet.fault(row, at, problem)


def _effort(
    records: Records, counts: Array, columns: list[int], options: Options, notes: list[str]
) -> Array:
    """Return the effort behind each count, or NaN if there is no count or no effort."""
    effort = records.numbers(columns, options.missing)
    if (impossible := (effort < 0) | ((effort == 0) & (counts > 0))).any():
        row, at = records.first(impossible, columns)
        # Declaring 0 a missing-value code would turn every count of zero into a gap as well.
        is_zero = effort[impossible][0] == 0
        remedy = "write NA" if is_zero else f"pass {advice(missing=row.cell(at))}"
        problem = f"found {row.cell(at)}; effort must be above 0. If it is unknown, {remedy}"
        raise records.sheet.fault(row, at, problem)
    notes += remarks.on_missing_codes(records, effort, columns)
    counted = ~np.isnan(counts)
    if lost := (counted & ~(effort > 0)).sum():
        notes.append(
            f"{records.sheet.name}: counts with no effort are treated as missing ({lost})."
        )
    return np.where(counted & (effort > 0), effort, np.nan)


def _growth_in(records: Records, columns: list[int], options: Options, notes: list[str]) -> Array:
    if len(columns) < len(records.columns):
        raise InputError(
            f"{records.sheet.name}: one column cannot hold the growth of a wide table; give a "
            f"table laid out like the census with {advice(growth='growth.csv')}"
        )
    growth = records.numbers(columns, options.missing)
    notes += remarks.on_missing_codes(records, growth, columns)
    return combined(records, growth, "mean")  # a rate, however the counts are combined


def _growth_from_table(census: Records, options: Options, notes: list[str]) -> Array:
    """Return the growth at the census's own times and patches."""
    sheet = open_sheet(options.growth, options)
    # The table may be of one species or season already, and so lack the columns that choose them.
    choice = chosen_patches(sheet, options)
    where = {
        name: values
        for name, values in options.where.items()
        if sheet.columns_like(name) or (choice and name == choice[0])
    }
    own = replace(options, where=where)
    layout = find_layout(sheet, own, "growth")
    rows, row_notes = choose_rows(sheet, layout, columns_to_match(sheet, layout, own))
    records = records_of(sheet, layout, rows, census.period)
    if not options.combine:
        require_single_visits(records)
    notes += [*layout.notes, *row_notes]
    values = _growth_in(records, records.columns, options, notes)

    growth = np.full((len(census.times), len(census.patches)), np.nan)
    _, in_census, in_table = np.intersect1d(census.times, records.times, return_indices=True)
    places = {patch: at for at, patch in enumerate(census.patches)}
    known = _all_patches(census)
    for at, patch in enumerate(records.patches):
        if patch in places:
            growth[in_census, places[patch]] = values[in_table, at]
        elif patch not in known:
            problem = f"the census has no patch {patch!r}; {suggest(patch, census.patches)}"
            raise sheet.fault(*records.first(records.patch == at, records.columns), problem)
    return growth


def _areas(records: Records, options: Options, columns: list[int] | None) -> Array:
    if columns:
        values = records.numbers(columns, options.missing)
        area = np.full(len(records.patches), np.nan)
        known = ~np.isnan(values)
        patches, first = np.unique(records.patch[known], return_index=True)
        area[patches] = values[known][first]
        if (differs := known & (values != area[records.patch])).any():
            patch = records.patches[records.patch[differs][0]]
            problem = f"{patch!r} has a different area above; each patch must have one area"
            raise records.sheet.fault(*records.first(differs, columns), problem)
    else:
        # The table may also have the patches that `where` left out.
        unchosen = sorted(_all_patches(records) - set(records.patches)) if options.where else []
        labels = {"patch": [*records.patches, *unchosen]}
        sought = LabelledArray(labels, ["patch"], "area", gaps_allowed=bool(unchosen))
        sheet = read_table(Path(), str(options.area), sought.fits, sought.wanted)
        area = sought.read(sheet, np.dtype(float))[0][: len(records.patches)]
    if not (area > 0).all():
        patch = records.patches[(area > 0).argmin()]
        raise InputError(f"{options.area}: patch {patch!r} needs an area above 0")
    return area


def _all_patches(records: Records) -> set[str]:
    """Return the names that could be patches before any rows or columns were chosen."""
    sheet, layout = records.sheet, records.layout
    if layout.spread == "patch":
        return {name for at, name in enumerate(sheet.header) if name and at != layout.keys["time"]}
    return set(filter(None, sheet.cells(layout.keys["patch"])))
