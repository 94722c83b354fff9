"""Which columns of a table hold its times, its patches and its values."""

from collections import Counter
from collections.abc import Collection

from patchselect.census import headings
from patchselect.census.options import Options, advice, comparable, listed
from patchselect.census.times import is_time
from patchselect.core.errors import InputError, suggest
from patchselect.files._cells import OTHER_HEADINGS, is_missing, is_summary, looks_numeric
from patchselect.files._layout import Layout, other_columns
from patchselect.files._sheet import Sheet

DATE_HEADINGS = ("date", "survey_date", "visit_date", "sample_date", "eventDate")
HOW_TO_CHOOSE_PATCHES = (
    "To choose the columns yourself, give --where patch=NAME for each (in Python, "
    "where={'patch': [NAME, ...]})"
)


def find_layout(sheet: Sheet, options: Options, quantity: str = "count") -> Layout:
    """Find the layout of a table of counts, or of another quantity such as "growth"."""
    if not sheet.rows:
        raise InputError(f"{sheet.name}: has no rows")
    given = options.count if quantity == "count" else None
    series = headings.series_in(sheet.header)
    time, patch = _time_column(sheet, options, bool(series)), _patch_column(sheet, options)
    if time is None and patch is None:
        time, patch = _role_of_row_names(sheet, series)
    value = _only(sheet, sheet.columns_like(given or quantity), "count")

    if time is not None and patch is not None and value is not None:
        return Layout({"time": time, "patch": patch}, {value: ""})
    if patch is not None and series and value is None and not options.time:
        time = None  # a column such as the season describes the patch's whole row
    if time is None:
        if not series:
            guess = next((at for at in range(len(sheet.header)) if _holds_years(sheet, at)), None)
            raise no_column(sheet, "time", "time", guess)
        if patch is None:
            raise no_column(sheet, "patch", "patch", _column_of_names(sheet))
        return Layout({"patch": patch}, _series_of_values(sheet, series, given or quantity), "time")
    if patch is not None:
        raise no_column(sheet, given or quantity, "count", likely_count(sheet, [time, patch]))
    if value is not None:
        raise no_column(sheet, "patch", "patch", likely_patch(sheet, time, [value]))
    return _with_a_column_for_each_patch(sheet, options, time)


def columns_beside(sheet: Sheet, layout: Layout, name: str, option: str) -> list[int]:
    """Return the column with a name, or a column for each time if they are like effort2001."""
    series = headings.series_in(sheet.header).get(headings.words(name))
    if layout.spread == "time" and series:
        by_time = {time: at for at, time in series.items()}
        if lacking := [time for time in layout.values.values() if time not in by_time]:
            raise InputError(f"{sheet.name}: has no column of {name!r} for {listed(lacking)}")
        return [by_time[time] for time in layout.values.values()]
    if (at := _only(sheet, sheet.columns_like(name), option)) is None:
        raise no_column(sheet, name, option)
    if at in layout.used:
        raise InputError(
            f"{sheet.name}: the column {name!r} already holds the times, patches or counts; name "
            f"another with {advice(**{option: 'COLUMN'})}"
        )
    return [at]


def no_column(sheet: Sheet, name: str, option: str, guess: int | None = None) -> InputError:
    """Return an error that suggests an option to pass, with the most likely column."""
    remedy = advice(**{option: "COLUMN" if guess is None else sheet.header[guess]})
    if guess is not None:
        remedy = f"an option such as {remedy}"
    if option in ("area", "growth"):
        remedy += ", or give the name of a table"
    hint = suggest(name, filter(None, sheet.header))
    return InputError(
        f"{sheet.name}: has no column {name!r}; name the right one with {remedy}. {hint}"
    )


def likely_patch(sheet: Sheet, time: int, taken: Collection[int] = ()) -> int | None:
    """Return the column that looks most like the patches of a long table, if any does."""
    times = sheet.cells(time)
    most_at_one_time = max(Counter(times).values())
    ranks = {}
    for at in _unidentified_columns(sheet, [time, *taken]):
        cells, is_place = sheet.cells(at), headings.names_place(sheet.header[at])
        is_text = not sheet.has_numbers(at)
        distinct, pairs = len(set(cells)), len(set(zip(times, cells, strict=True)))
        # Patch names recur at most of the times, whereas counts do not.
        recurs = distinct <= (len(cells) / 2 if is_text else most_at_one_time + 2 * is_place)
        # If patches were counted in different years, their names still tell the rows apart.
        is_key = pairs == len(cells) and most_at_one_time > 1 and distinct <= len(cells) / 3
        if distinct > 1 and (recurs or is_key):
            ranks[at] = (is_place, pairs, is_text)
    return max(ranks, key=ranks.__getitem__, default=None)


def likely_count(sheet: Sheet, taken: Collection[int]) -> int | None:
    """Return the first column that could hold the counts of a long table."""
    return next((at for at in _unidentified_columns(sheet, taken) if sheet.has_numbers(at)), None)


def chosen_patches(sheet: Sheet, options: Options) -> tuple[str, list[str]] | None:
    """Return the condition of `where` that picks patches by their headings, if there is one."""
    for name, values in options.where.items():
        if name.casefold() in ("patch", "site") and not sheet.columns(name):
            return name, values
    return None


def _time_column(sheet: Sheet, options: Options, has_series: bool) -> int | None:
    if options.time:
        if not (found := sheet.columns(options.time)):
            raise no_column(sheet, options.time, "time")
        return _only(sheet, found, "time")
    preferred = [("time",), OTHER_HEADINGS["time"], () if has_series else DATE_HEADINGS]
    groups = [[at for name in names for at in sheet.columns(name)] for names in preferred]
    # "time" may be the time of day, and "season" may be spring or autumn.
    readable = [[at for at in group if any(map(is_time, sheet.cells(at)[:5]))] for group in groups]
    return _only(sheet, next(filter(None, [*readable, *groups]), []), "time")


def _patch_column(sheet: Sheet, options: Options) -> int | None:
    if options.patch and not sheet.columns(options.patch):
        raise no_column(sheet, options.patch, "patch")
    found = sheet.columns_like(options.patch or "patch")
    if len(found) > 1:  # such as site and habitat; use the finest division
        sizes = {at: len(set(sheet.cells(at))) for at in found}
        found = [at for at in found if sizes[at] == max(sizes.values())]
    return _only(sheet, found, "patch")


def _only(sheet: Sheet, found: list[int], option: str) -> int | None:
    names = [sheet.header[at] for at in found]
    if len(set(names)) > 1:
        raise InputError(
            f"{sheet.name}: the columns {listed(names)} could each be the {option}; choose one, as "
            f"with {advice(**{option: names[0]})}"
        )
    return sheet.only(found, option)


def _role_of_row_names(
    sheet: Sheet, series: dict[str, dict[int, str]]
) -> tuple[int | None, int | None]:
    """Return the time column and the patch column, if the row names can serve as one of them."""
    if not sheet.has_row_names:
        return None, None
    first = sheet.rows[0].cell(0)
    times = [time for columns in series.values() for time in columns.values()]
    is_headed_by_years = any(map(headings.is_calendar_time, times))
    if sheet.counts_rows(0):
        return None, (0 if is_headed_by_years and _column_of_names(sheet) is None else None)
    if headings.is_calendar_time(first) or (looks_numeric(first) and not is_headed_by_years):
        return 0, None
    return None, 0


def _column_of_names(sheet: Sheet) -> int | None:
    """Return the first column that could name the patches, if each has a row."""
    series = headings.series_in(sheet.header).values()
    for at in _unidentified_columns(sheet, [at for columns in series for at in columns]):
        is_text = not sheet.has_numbers(at) and len(set(sheet.cells(at))) == len(sheet.rows)
        if is_text or at == 0 or headings.names_place(sheet.header[at]):
            return at
    return None


def _series_of_values(sheet: Sheet, series: dict[str, dict[int, str]], name: str) -> dict[int, str]:
    if headings.words(name) in series:
        return series[headings.words(name)]
    if "" in series:
        return series[""]
    names = list(filter(headings.is_series_of_counts, series)) or list(series)
    if len(names) > 1:
        raise InputError(
            f"{sheet.name}: has a column for each time of {listed(names)}; say which holds the "
            f"counts, as with {advice(count=names[0])}"
        )
    return series[names[0]]


def _with_a_column_for_each_patch(sheet: Sheet, options: Options, time: int) -> Layout:
    named = [*options.where, *filter(None, [options.effort, options.area, options.growth])]
    taken = {time, *(at for name in named for at in sheet.columns(name))}
    columns = {at: heading for at, heading in other_columns(sheet, taken).items() if heading}
    if choice := chosen_patches(sheet, options):
        known = set(map(comparable, columns.values()))
        for name in choice[1]:
            if comparable(name) not in known:
                hint = suggest(name, columns.values())
                raise InputError(f"{sheet.name}: has no column for the patch {name!r}; {hint}")
        wanted = set(map(comparable, choice[1]))
        chosen = {at: name for at, name in columns.items() if comparable(name) in wanted}
        return Layout({"time": time}, chosen, "patch")

    notes, species = [], species_columns(sheet, numbers_are_counts=True)
    for at, heading in list(columns.items()):
        is_text = not sheet.has_numbers(at) and not all(map(is_missing, sheet.cells(at)))
        if is_summary(heading) or is_text or at in species:
            notes.append(f"{sheet.name}: the column {heading!r} is not treated as a patch.")
            del columns[at]
    covariates = {at: name for at, name in columns.items() if headings.is_covariate(name)}
    if covariates and len(covariates) < len(columns):
        columns = {at: name for at, name in columns.items() if at not in covariates}
        notes.append(
            f"{sheet.name}: these columns look like covariates, and are not treated as patches: "
            f"{listed(covariates.values())}. The fit is meaningful only if the others "
            f"({listed(columns.values())}) are counts of one species in different places. "
            f"{HOW_TO_CHOOSE_PATCHES}."
        )
    if not columns:
        raise InputError(f"{sheet.name}: has no columns of counts, headed by patches or by times")
    return Layout({"time": time}, columns, "patch", notes)


def species_columns(sheet: Sheet, *, numbers_are_counts: bool) -> list[int]:
    """Return the columns of species. Among patches, a short heading such as SP may be a place."""
    return [
        at
        for at, heading in enumerate(sheet.header)
        if headings.names_species(heading)
        and not (numbers_are_counts and len(heading) < 5 and sheet.has_numbers(at))
    ]


def _unidentified_columns(sheet: Sheet, taken: Collection[int]) -> list[int]:
    """Return the other columns whose headings give no sign of what they are."""
    return [
        at
        for at, heading in other_columns(sheet, taken).items()
        if heading and not (headings.is_covariate(heading) or headings.names_species(heading))
    ]


def _holds_years(sheet: Sheet, column: int) -> bool:
    return all(map(headings.is_calendar_time, set(sheet.cells(column))))
