"""A census as counts by patch and time, from a long or a wide table."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from patchselect.census import notes as remarks
from patchselect.census.entries import Entries, entries_of
from patchselect.census.layout import (
    HOW_TO_CHOOSE_PATCHES,
    chosen_patches,
    columns_beside,
    find_layout,
)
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
    description: list[str]  # how each column was used
    notes: list[str]


def read_census(source: Any, options: Options) -> Census:
    """Read a file or a DataFrame."""
    sheet = open_sheet(source, options)
    layout = find_layout(sheet, options)
    wanted = columns_to_match(sheet, layout, options)
    rows, row_notes = choose_rows(sheet, layout, wanted)
    entries = entries_of(sheet, layout, rows)
    if not options.combine:
        require_single_visits(entries)
    named = {"effort": options.effort, "area": options.area, "growth": options.growth}
    others = {
        role: columns_beside(sheet, layout, name, role)
        for role, name in named.items()
        if name and (role == "effort" or not is_table(name))
    }
    ignored = remarks.ignored_columns(entries, wanted, others)
    notes = [*sheet.notes, *layout.notes, *row_notes]
    notes += remarks.on_unused_columns(entries, options, ignored)

    counts = _counts(entries, options, others.get("effort"), notes)
    growth = area = None
    if "growth" in others:
        growth = _growth_in(entries, others["growth"], options, notes)
    elif options.growth:
        growth = _growth_from_table(entries, options, notes)
    if options.area:
        area = _areas(entries, options, others.get("area"))
    description = remarks.describe(entries, options, wanted, others)
    return Census(entries.patches, entries.times, counts, growth, area, description, notes)


def _counts(
    entries: Entries, options: Options, effort_columns: list[int] | None, notes: list[str]
) -> Array:
    counts = entries.numbers(entries.columns, options.missing)
    _require_possible(entries, counts, options)
    notes += remarks.on_missing_codes(entries, counts, entries.columns)
    notes += remarks.on_patches(entries, counts)
    if options.log:
        counts = np.exp(counts)
    else:
        notes += remarks.on_counts(entries, counts)
    if options.combine:
        per_effort = bool(effort_columns)
        notes += notes_on_combining(entries, counts, options.combine, per_effort=per_effort)
    if not effort_columns:
        return combined(entries, counts, options.combine)

    effort = _effort(entries, counts, effort_columns, options, notes)
    if options.combine == "sum":  # the total count for the total effort
        counts = np.where(np.isnan(effort), np.nan, counts)
        return combined(entries, counts, "sum") / combined(entries, effort, "sum")
    return combined(entries, counts / effort, options.combine)


def _require_possible(entries: Entries, counts: Array, options: Options) -> None:
    impossible = np.abs(counts) > _LARGEST_LOG if options.log else counts < 0
    if not impossible.any():
        return
    row, at = entries.first(impossible, entries.columns)
    cell = row.cell(at)
    if options.log:
        problem = f"{cell} is too large for a log count; leave out {advice(log=True)}"
    else:
        problem = f"a count cannot be negative. If these are logarithms, pass {advice(log=True)}"
    problem += f". If {cell} means a missing value, pass {advice(missing=cell)}"
    if entries.layout.spread == "patch" and len(np.unique(counts[impossible])) > 1:
        problem += f". The column may not be a patch. {HOW_TO_CHOOSE_PATCHES}"
    raise entries.sheet.fault(row, at, problem)


def _effort(
    entries: Entries, counts: Array, columns: list[int], options: Options, notes: list[str]
) -> Array:
    """Return the effort behind each count, or NaN if there is no count or no effort."""
    effort = entries.numbers(columns, options.missing)
    if (impossible := (effort < 0) | ((effort == 0) & (counts > 0))).any():
        row, at = entries.first(impossible, columns)
        # Declaring 0 a missing-value code would turn every count of zero into a gap as well.
        is_zero = effort[impossible][0] == 0
        remedy = "write NA" if is_zero else f"pass {advice(missing=row.cell(at))}"
        problem = f"found {row.cell(at)}; effort must be above 0. If it is unknown, {remedy}"
        raise entries.sheet.fault(row, at, problem)
    notes += remarks.on_missing_codes(entries, effort, columns)
    counted = ~np.isnan(counts)
    if lost := (counted & ~(effort > 0)).sum():
        notes.append(
            f"{entries.sheet.name}: counts with no effort are treated as missing ({lost})."
        )
    return np.where(counted & (effort > 0), effort, np.nan)


def _growth_in(entries: Entries, columns: list[int], options: Options, notes: list[str]) -> Array:
    if len(columns) < len(entries.columns):
        raise InputError(
            f"{entries.sheet.name}: one column cannot hold the growth of a wide table; give a "
            f"table laid out like the census with {advice(growth='growth.csv')}"
        )
    growth = entries.numbers(columns, options.missing)
    notes += remarks.on_missing_codes(entries, growth, columns)
    return combined(entries, growth, "mean")  # a rate, however the counts are combined


def _growth_from_table(census: Entries, options: Options, notes: list[str]) -> Array:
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
    entries = entries_of(sheet, layout, rows, census.period)
    if not options.combine:
        require_single_visits(entries)
    notes += [*layout.notes, *row_notes]
    values = _growth_in(entries, entries.columns, options, notes)

    growth = np.full((len(census.times), len(census.patches)), np.nan)
    _, in_census, in_table = np.intersect1d(census.times, entries.times, return_indices=True)
    places = {patch: at for at, patch in enumerate(census.patches)}
    known = _all_patches(census)
    for at, patch in enumerate(entries.patches):
        if patch in places:
            growth[in_census, places[patch]] = values[in_table, at]
        elif patch not in known:
            problem = f"the census has no patch {patch!r}; {suggest(patch, census.patches)}"
            raise sheet.fault(*entries.first(entries.patch == at, entries.columns), problem)
    return growth


def _areas(entries: Entries, options: Options, columns: list[int] | None) -> Array:
    if columns:
        values = entries.numbers(columns, options.missing)
        area = np.full(len(entries.patches), np.nan)
        known = ~np.isnan(values)
        patches, first = np.unique(entries.patch[known], return_index=True)
        area[patches] = values[known][first]
        if (differs := known & (values != area[entries.patch])).any():
            patch = entries.patches[entries.patch[differs][0]]
            problem = f"{patch!r} has a different area above; each patch must have one area"
            raise entries.sheet.fault(*entries.first(differs, columns), problem)
    else:
        # The table may also have the patches that `where` left out.
        unchosen = sorted(_all_patches(entries) - set(entries.patches)) if options.where else []
        labels = {"patch": [*entries.patches, *unchosen]}
        sought = LabelledArray(labels, ["patch"], "area", gaps_allowed=bool(unchosen))
        sheet = read_table(Path(), str(options.area), sought.fits, sought.wanted)
        area = sought.read(sheet, np.dtype(float))[0][: len(entries.patches)]
    if not (area > 0).all():
        patch = entries.patches[(area > 0).argmin()]
        raise InputError(f"{options.area}: patch {patch!r} needs an area above 0")
    return area


def _all_patches(entries: Entries) -> set[str]:
    """Return the names that could be patches before any rows or columns were chosen."""
    sheet, layout = entries.sheet, entries.layout
    if layout.spread == "patch":
        return {name for at, name in enumerate(sheet.header) if name and at != layout.keys["time"]}
    return set(filter(None, sheet.cells(layout.keys["patch"])))
