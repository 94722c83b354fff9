"""Dates, seasons and labelled years become evenly spaced times."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

from patchselect import InputError
from tests.census.surveys import BY_SITE, LONG, WIDE, YEARS, assert_is_the_survey, quick, read

JITTER = np.random.default_rng(1).integers(0, 9, len(LONG))
IN_MAY = pd.to_datetime(LONG.year.astype(str) + "-05-08") + pd.to_timedelta(JITTER, "D")


def wide_on(times):
    return WIDE.drop(columns="year").assign(date=list(times))


@pytest.mark.parametrize(
    "form",
    ["%Y-%m-%d", "%Y%m%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%d %b %Y", "%B %d, %Y", "%d-%b-%y",
     "%Y-%m-%dT%H:%M", "%Y-%m", "%Y%m", "%b %Y", "yr%Y"],
)  # fmt: skip
def test_yearly_visits_on_different_days(tmp_path, form):
    table = LONG.drop(columns="year").assign(date=IN_MAY.dt.strftime(form))
    table.to_csv(tmp_path / "census.csv", index=False)
    census = read(tmp_path / "census.csv")
    assert_is_the_survey(census)
    assert_array_equal(census.times, YEARS)


@pytest.mark.parametrize(
    "form", ["{}/{:02}", "{}-{:02}", "{}/20{:02}", "{}{:02}", "winter {}/{:02}"]
)
def test_a_season_is_the_year_in_which_it_begins(form):
    census = read(WIDE.assign(year=[form.format(year, year - 1999) for year in YEARS]))
    assert_is_the_survey(census)
    assert_array_equal(census.times, YEARS)


def test_a_winter_is_not_cut_at_new_year():
    dates = pd.to_datetime(LONG.year.astype(str) + "-12-27") + pd.to_timedelta(JITTER, "D")
    census = read(LONG.drop(columns="year").assign(date=dates))
    assert_is_the_survey(census)
    assert_array_equal(census.times, YEARS)


@pytest.mark.parametrize(
    ("frequency", "days_late"), [("MS", 25), ("ME", 3), ("QS", 20), ("7D", 3), ("28D", 1), ("D", 1)]
)
def test_shorter_periods(frequency, days_late):
    late = pd.to_timedelta(np.random.default_rng(2).integers(0, days_late, len(WIDE)), "D")
    dates = pd.date_range("2001-01-01", periods=len(WIDE), freq=frequency) + late
    assert_is_the_survey(read(wide_on(dates)))


def test_visits_in_one_season_need_combining():
    visits = pd.concat([LONG.assign(date=IN_MAY + pd.Timedelta(days=d)) for d in (0, 14, 28)])
    with pytest.raises(InputError, match=r"the year from 1 January.*--combine"):
        read(visits, time="date")
    assert_is_the_survey(read(visits, time="date", combine="max"))


def test_day_and_month_are_refused_only_if_their_order_matters():
    assert_is_the_survey(read(wide_on(f"05/06/{year}" for year in YEARS)))
    monthly = pd.date_range("2001-01-01", periods=len(WIDE), freq="MS").strftime("%d/%m/%Y")
    with pytest.raises(InputError, match=r"'01/02/2001' is ambiguous.*year-month-day"):
        read(wide_on(monthly))


@pytest.mark.parametrize(
    ("times", "odd"),
    [
        (YEARS.astype(str), "2005?"),
        ([f"{year}-05-20" for year in YEARS], "2005-02-30"),
        ([f"{year}0520" for year in YEARS], "20050532"),
        ([f"{year}/{year - 1999:02}" for year in YEARS], "2005/2007"),
    ],
)
def test_the_time_that_cannot_be_read_is_named(times, odd):
    with pytest.raises(InputError, match="line 5, column 'date'") as error:
        read(wide_on([*times[:4], odd, *times[5:]]))
    assert repr(odd) in str(error.value)


@pytest.mark.parametrize("decimals", [2, 3])
def test_rounded_months_lose_no_step(decimals):
    found = quick(WIDE.assign(year=(2001 + np.arange(len(WIDE)) / 12).round(decimals)))
    assert list(found.years) == [15, 15]
    assert found.strategy == pytest.approx(quick(WIDE).strategy)


@pytest.mark.parametrize("form", ["yr{}", "Y_{}", "count.{}", "{} pairs", "{}-05-20", "X{}.05.20"])
def test_times_as_headings(tmp_path, form):
    BY_SITE.rename(columns=form.format).assign(elev=[5, 9]).to_csv(tmp_path / "census.csv")
    assert_is_the_survey(read(tmp_path / "census.csv"))


def test_a_time_of_day_is_not_taken_for_the_time():
    assert_is_the_survey(read(LONG.assign(time="08:30", season="spring")))


def test_dates_that_a_spreadsheet_wrote_as_numbers():
    days = (IN_MAY - pd.Timestamp("1899-12-30")).dt.days
    census = read(LONG.drop(columns="year").assign(date=days))
    assert_is_the_survey(census)
    assert_array_equal(census.times, YEARS)


def test_years_above_a_row_of_units(tmp_path):
    header, rows = BY_SITE.add_prefix("yr").to_csv().split("\n", 1)
    (tmp_path / "census.csv").write_text(f"{header}\n{',pairs' * len(YEARS)}\n{rows}")
    assert_is_the_survey(read(tmp_path / "census.csv"))
