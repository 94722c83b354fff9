"""Messages that describe how a table was read, and that warn about suspicious content."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from patchselect.census import headings
from patchselect.census.entries import Entries
from patchselect.census.layout import HOW_TO_CHOOSE_PATCHES
from patchselect.census.options import Options, advice, listed
from patchselect.core.arguments import Array

_USUAL_CODE = re.compile(r"9{2,}8?(\.9+)?|8{3,}|7{3,}")
# A value looks like a missing-value code if it is this many times the patch's next largest.
_RATIO_FOR_USUAL_CODE, _RATIO_FOR_ANY_NUMBER = 2, 50


def describe(
    entries: Entries,
    options: Options,
    wanted: Mapping[int, list[str]],
    others: Mapping[str, list[int]],
) -> list[str]:
    """Describe how each column was used. `others` has the columns of effort, area and growth."""
    sheet, layout = entries.sheet, entries.layout

    def named(columns: Sequence[int]) -> str:
        names = [sheet.header[at] for at in columns]
        if len(names) > 1:
            return f"the {len(names)} columns from {names[0]!r} to {names[-1]!r}"
        return f"the column {names[0]!r}" if names[0] else "the row names"

    time = "the headings" if layout.spread == "time" else named([layout.keys["time"]])
    lines = [
        f"Read {len(entries.rows)} rows of {sheet.name}, "
        f"with {len(entries.patches)} patches and {len(entries.times)} times.",
        f"Time: {time}. {entries.remark}".strip(),
    ]
    if layout.spread == "patch":
        lines.append(f"Patches: a column of counts for each of {listed(layout.values.values())}.")
    else:
        lines += [f"Patch: {named([layout.keys['patch']])}.", f"Count: {named(entries.columns)}."]
    lines += [f"{role.capitalize()}: {named(columns)}." for role, columns in others.items()]
    lines += [
        f"Rows kept: those with {' or '.join(map(repr, values))} in {named([at])}."
        for at, values in wanted.items()
    ]
    if options.missing:
        lines.append(f"Treated as missing: {listed(options.missing)}.")
    if options.combine:
        lines.append(f"Visits in one period are combined by their {options.combine}.")
    ignored = ignored_columns(entries, wanted, others)
    return [*lines, f"Ignored columns: {listed(sheet.header[at] for at in ignored) or 'none'}."]


def ignored_columns(
    entries: Entries, wanted: Collection[int], others: Mapping[str, list[int]]
) -> list[int]:
    """Return the columns that have a heading but are not used."""
    used = {*entries.layout.used, *wanted}.union(*others.values())
    return [at for at, heading in enumerate(entries.sheet.header) if heading and at not in used]


def on_unused_columns(entries: Entries, options: Options, ignored: list[int]) -> list[str]:
    """Warn about ignored columns that look as if they matter."""
    sheet, notes = entries.sheet, []
    if not options.area and set(sheet.columns_like("area")) & set(ignored):
        remedy = advice(area=sheet.header[sheet.columns_like("area")[0]])
        notes.append(f"{sheet.name}: the column of area is not used without {remedy}.")
    efforts = [at for at in ignored if headings.names_effort(sheet.header[at])]
    if efforts and not options.effort:
        series = headings.series_in(sheet.header).items()
        name = next((name for name, columns in series if efforts[0] in columns), None)
        name = name or sheet.header[efforts[0]]
        notes.append(
            f"{sheet.name}: {name!r} looks like survey effort, and is not used. If more effort "
            f"gives higher counts, the shares are biased; divide by it with {advice(effort=name)}."
        )
    is_wide = entries.layout.spread is not None
    if options.count and is_wide:
        names = (headings.words(sheet.header[at]) for at in entries.columns)
        if not all(headings.words(options.count) in name for name in names):
            notes.append(f"{sheet.name}: has no column {options.count!r}, and is read as wide.")
    return notes


def on_patches(entries: Entries, counts: Array) -> list[str]:
    """Warn about patches that may be covariates, or one patch under two spellings."""
    sheet, notes = entries.sheet, []
    if entries.layout.spread == "patch":
        is_whole = np.array([not (column % 1 > 0).any() for column in counts.T])
        mostly_whole = is_whole.sum() >= max(2, len(is_whole) / 2)
        doubtful = [
            name
            for name, whole in zip(entries.layout.values.values(), is_whole, strict=True)
            if (mostly_whole and not whole)
            or headings.is_covariate(name)
            or headings.may_be_covariate(name, sheet.header)
        ]
        if doubtful:
            notes.append(
                f"{sheet.name}: these columns are treated as patches, but their headings or their "
                f"decimals look like those of covariates: {listed(doubtful)}. "
                f"{HOW_TO_CHOOSE_PATCHES}."
            )
    spellings = defaultdict(list)
    for name in entries.patches:
        spellings[" ".join(name.casefold().split())].append(name)
    if alike := [name for names in spellings.values() if len(names) > 1 for name in names]:
        notes.append(
            f"{sheet.name}: these differ only in case or spacing, and are treated as different "
            f"patches: {listed(alike)}."
        )
    return notes


def on_counts(entries: Entries, counts: Array) -> list[str]:
    """Warn about counts that look like logarithms, occupancy, or presence-only records."""
    name, known = entries.sheet.name, counts[~np.isnan(counts)]
    if not known.size:
        return []
    if np.isin(known, [0, 1]).all():
        return [
            f"{name}: every count is 0 or 1, which looks like presence and absence. The model "
            "needs abundances, so these shares say only how often each patch was occupied."
        ]
    if known.max() < 20 and (known % 1 != 0).mean() > 0.5:
        remedy = advice(log=True)
        return [
            f"{name}: the counts are small and not whole. If they are logarithms, pass {remedy}."
        ]
    slots = len(entries.times) * len(entries.patches)
    if known.min() == 1 and (absent := slots - len(np.unique(entries.slot))):
        return [
            f"{name}: no count is zero, and {absent} of the {slots} pairs of patch and time have "
            "no row. They are treated as missing. If they were surveyed and empty, add rows with 0."
        ]
    return []


def on_missing_codes(entries: Entries, values: Array, columns: Sequence[int]) -> list[str]:
    """Warn about a value so far above the rest of its patch that it may be a missing-value code."""
    size = np.nan_to_num(np.abs(values))
    largest, runner_up = np.zeros((2, len(entries.patches)))
    np.maximum.at(largest, entries.patch, size)
    np.maximum.at(runner_up, entries.patch, np.where(size < largest[entries.patch], size, 0))
    runner_up[runner_up == 0] = runner_up.max()  # a patch with one value is compared with the rest
    notes: dict[float, str] = {}
    for patch in np.flatnonzero((runner_up > 0) & (largest > _RATIO_FOR_USUAL_CODE * runner_up)):
        value = largest[patch]
        is_usual = _USUAL_CODE.fullmatch(f"{value:.15g}")
        if value not in notes and (is_usual or value > _RATIO_FOR_ANY_NUMBER * runner_up[patch]):
            row, at = entries.first((size == value) & (entries.patch == patch), columns)
            problem = (
                f"{row.cell(at)} is far from the other values of {entries.patches[patch]!r}. If it "
                f"is a code for a missing value, pass {advice(missing=row.cell(at))}."
            )
            notes[value] = str(entries.sheet.fault(row, at, problem))
    return [notes[value] for value in sorted(notes, reverse=True)[:3]]
