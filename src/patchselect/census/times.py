"""Times that are not plain numbers: dates, seasons such as 2001/02, and labels such as yr2001."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date, datetime, timedelta
from typing import NamedTuple

import numpy as np

from patchselect.census.options import advice
from patchselect.census.periods import Period, period_of
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.files._cells import looks_numeric

YEAR = r"(?:1[6-9]|20)[0-9]{2}"
_SEASON = re.compile(rf"\D*({YEAR}) ?[-/–—_]? ?([0-9]{{2}}|{YEAR})\D*")
_LABELLED = re.compile(r"(\D*)([0-9]+)(\D*)")
_DATE_IN_DIGITS = re.compile(rf"{YEAR}([0-9]{{4}}|0[1-9]|1[0-2])")
_TIME_OF_DAY = re.compile(r"[T ]+[0-9]{1,2}:[0-9]{2}.*")
# Formats are matched once every separator has become a space.
_UNAMBIGUOUS = (
    *("%Y %m %d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%Y %b %d", "%d %b %y"),
    *("%Y %m", "%m %Y", "%b %Y", "%B %Y", "%Y %b", "%Y %B", "%b %y"),
)
_ORDERS = (("%d %m %Y", "%d %m %y"), ("%m %d %Y", "%m %d %y"), ("%y %m %d",))
_SPREADSHEET_EPOCH = date(1899, 12, 30)
_SPREADSHEET_DAYS = (20_000, 60_000)  # from 1954 to 2064


class Times(NamedTuple):
    """The number that each label stands for."""

    values: Array
    remark: str = ""  # on how the labels were read
    period: Period | None = None  # if they are dates


def are_numbers(labels: Sequence[str]) -> bool:
    """Return whether labels are plain numbers, and not dates or seasons such as 20010512."""
    if all(map(_DATE_IN_DIGITS.fullmatch, labels)) or all(map(is_season, labels)):
        return False
    return all(map(looks_numeric, labels))


def spreadsheet_dates(numbers: Array) -> list[str] | None:
    """Return the dates that numbers such as 37023 stand for in a spreadsheet, if all can."""
    earliest, latest = _SPREADSHEET_DAYS
    if numbers.min() < earliest or numbers.max() > latest:
        return None
    return [str(_SPREADSHEET_EPOCH + timedelta(days=int(number))) for number in numbers]


def is_season(label: str) -> bool:
    """Return whether a label names two consecutive years."""
    match = _SEASON.fullmatch(label)
    return bool(match and str(int(match[1]) + 1).endswith(match[2]))


def is_date(label: str) -> bool:
    """Return whether a label is a date or a month, in any order of its parts."""
    return any(_dates([label], order) for order in _ORDERS) if re.search("[0-9]", label) else False


def is_time(label: str) -> bool:
    """Return whether a label can be a time."""
    return _kind(label) is not None


def read_times(
    labels: Sequence[str],
    visits: Array,
    fault: Callable[[str, str], InputError],
    period: Period | None = None,
) -> Times:
    """Read distinct labels that are not plain numbers.

    Each row of `visits` is a patch and an index into `labels`. `fault` makes an error from a label
    and its problem. Dates are grouped by `period`, or else by the one that the visits show.
    """
    if all(map(is_season, labels)):
        years = [float(match[1]) for match in map(_SEASON.fullmatch, labels) if match]
        if len(set(years)) == len({re.sub(r"[\W_]", "", label.casefold()) for label in labels}):
            return Times(np.array(years), "Each season is taken as the year in which it begins.")
    parsed = [_dates(labels, order) for order in _ORDERS]
    if candidates := [
        [each[label] for label in labels] for each in parsed if len(each) == len(labels)
    ]:
        return _by_period(labels, candidates, visits, fault, period)
    parts = [match for label in labels if (match := _LABELLED.fullmatch(label.casefold()))]
    shares_its_words = len({(match[1], match[3]) for match in parts}) == 1
    if len(parts) == len(labels) and shares_its_words and not any(parsed):
        return Times(np.array([float(match[2]) for match in parts]))
    label = _odd_one_out(labels, max(parsed, key=len))
    raise fault(
        label,
        f"found {label!r}; times must all be numbers such as 2001, all dates such as 2001-05-12, "
        f"or all seasons such as 2001/02. Name another column with {advice(time='COLUMN')}",
    )


def _by_period(
    labels: Sequence[str],
    candidates: list[list[date]],
    visits: Array,
    fault: Callable[[str, str], InputError],
    period: Period | None,
) -> Times:
    """Group dates into periods, unless the order of day and month would change the groups."""
    first, *others = candidates
    chosen = period or period_of(first, visits)
    values = chosen.of(first)
    for other in (dates for dates in others if dates != first):
        differs = (period or period_of(other, visits)).of(other) != values
        if differs.any():
            at = max(range(len(labels)), key=lambda at: (first[at] != other[at], differs[at]))
            raise fault(
                labels[at],
                f"{labels[at]!r} is ambiguous: it could be {first[at]} or {other[at]}, and no "
                "other date shows which. Write the dates as year-month-day, or name a column of "
                f"years with {advice(time='COLUMN')}",
            )
    return Times(values, f"Dates are grouped by period, and the unit of time is {chosen}.", chosen)


def _dates(labels: Sequence[str], order: Sequence[str]) -> dict[str, date]:
    """Parse the labels that are dates, using `order` for those written entirely in digits."""
    left, found = {label: _spaced(label) for label in labels}, {}
    for form in (*_UNAMBIGUOUS, *order):
        for label, text in list(left.items()):
            if text.count(" ") != form.count(" "):
                continue
            with suppress(ValueError):
                day = datetime.strptime(text, form).date()
                if "%y" in form and day > date.today():  # strptime takes 65 for 2065
                    day = day.replace(year=day.year - 100)
                found[label] = day
                del left[label]
    return found


def _spaced(label: str) -> str:
    text = _TIME_OF_DAY.sub("", label)
    if _DATE_IN_DIGITS.fullmatch(text):
        text = f"{text[:4]} {text[4:6]} {text[6:]}"
    text = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|(?<=sep)t\b", "", text.casefold())
    return " ".join(re.findall(r"[0-9]+|[^\W\d_]+", text))


def _kind(label: str) -> str | None:
    if are_numbers([label]):
        return "number"
    if is_season(label):
        return "season"
    if is_date(label):
        return "date"
    return "labelled number" if _LABELLED.fullmatch(label) else None


def _odd_one_out(labels: Sequence[str], dates: dict[str, date]) -> str:
    """Return the first label that is unlike most of the others."""
    if len(dates) > len(labels) / 2 and sum(map(is_season, labels)) < len(dates):
        return next(label for label in labels if label not in dates)
    kinds = {label: _kind(label) for label in labels}
    usual = Counter(kinds.values()).most_common(1)[0][0]
    return next((label for label in labels if kinds[label] != usual or not usual), labels[0])
