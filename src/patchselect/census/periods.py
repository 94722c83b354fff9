"""Grouping the dates of visits into the years, months or weeks of a survey."""

import calendar
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np

from patchselect.core.arguments import Array

_DAYS_IN_A_MONTH = 365.25 / 12
# These are in days.
_ONCE_A_YEAR = 300  # the shortest usual gap between visits in an annual survey
_OFF_SEASON = 100  # with no visit in any year; longer than the gaps in a quarterly survey
_CLEAR_OF_NEW_YEAR = 60  # a gap this long around 1 January separates one season from the next
_SHORT_SEASON = 100
_MIN_SEASONS = 4  # a fit needs at least this many times


@dataclass(frozen=True)
class Period:
    """Periods of equal `length`, one of which begins at `start`. Both are counted in `unit`."""

    unit: Literal["month", "day"]
    length: float
    start: float = 0

    def of(self, dates: Sequence[date]) -> Array:
        """Return the number of the period that each date is in. Years keep their usual numbers."""
        return np.floor((_in_units(dates, self.unit) - self.start) / self.length)

    def __str__(self) -> str:
        if (self.unit, self.length) == ("month", 12):
            return f"the year from 1 {calendar.month_name[int(self.start) + 1]}"
        length = f"{self.length:.3g}"
        return f"one {self.unit}" if length == "1" else f"{length} {self.unit}s"


def period_of(dates: Sequence[date], visits: Array) -> Period:
    """Return a survey's period. Each row of `visits` is a patch and an index into `dates`."""
    days = _in_units(dates, "day")
    patch, visit = visits[np.lexsort((days[visits[:, 1]], visits[:, 0]))].T
    consecutive = (np.diff(patch) == 0) & (np.diff(days[visit]) > 0)
    earlier, later = visit[:-1][consecutive], visit[1:][consecutive]
    if not consecutive.any():
        return Period("month", 12)
    gaps = days[later] - days[earlier]
    usual = float(np.quantile(gaps, 0.5, method="lower"))

    in_year = np.unique([day.timetuple().tm_yday for day in dates])
    unvisited = np.diff(in_year, append=in_year[0] + 365)  # the last spans 1 January
    if usual >= _ONCE_A_YEAR:
        is_seasonal = unvisited.max() > 365 - _SHORT_SEASON or _repeats(dates, earlier, later)
        return _year(in_year, unvisited) if is_seasonal else Period("month", 12)
    if unvisited.max() > _OFF_SEASON and len({day.year for day in dates}) >= _MIN_SEASONS:
        return _year(in_year, unvisited)

    months = max(round(usual / _DAYS_IN_A_MONTH), 1)
    length = float(gaps[np.abs(gaps - usual) < usual / 2].mean())
    candidates = [
        _centred(dates, "month", months),
        _centred(dates, "day", round(length)),
        _centred(dates, "day", length),
    ]

    def steps(period: Period) -> int:
        numbers = period.of(dates)
        return int((numbers[later] - numbers[earlier] == 1).sum())

    return max(candidates, key=steps)


def _repeats(dates: Sequence[date], earlier: Array, later: Array) -> bool:
    """Return whether some patch has two visits in one calendar year."""
    years = Period("month", 12).of(dates)
    return bool((years[earlier] == years[later]).any())


def _year(in_year: Array, unvisited: Array) -> Period:
    """Return a year that begins outside the season, so that a winter is not cut in two."""
    longest = unvisited.argmax()
    if unvisited[-1] >= _CLEAR_OF_NEW_YEAR or unvisited[longest] <= _OFF_SEASON:
        return Period("month", 12)
    middle = in_year[longest] + unvisited[longest] / 2
    return Period("month", 12, int(middle // _DAYS_IN_A_MONTH) % 12)


def _centred(dates: Sequence[date], unit: Literal["month", "day"], length: float) -> Period:
    """Return periods that have the visits near their middle, by the circular mean."""
    angle = np.angle(np.exp(2j * np.pi * _in_units(dates, unit) / length).sum())
    return Period(unit, length, float(angle / (2 * np.pi) - 0.5) * length)


def _in_units(dates: Sequence[date], unit: str) -> Array:
    if unit == "month":
        return np.array([12 * day.year + day.month - 1 for day in dates])
    return np.array([day.toordinal() for day in dates])
