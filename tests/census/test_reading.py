"""The options that open a survey table, and what is said about how it was read."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from patchselect import InputError
from tests.census.surveys import BY_SITE, COUNTS, LONG, WIDE, assert_is_the_survey, quick, read

TWO_SPECIES = pd.concat([LONG.assign(species="teal"), LONG.assign(species="wigeon", count=5)])
VISITS = pd.concat(
    [LONG.assign(month=1, hours=1), LONG.assign(month=2, hours=5, count=3 * LONG["count"])]
)
STRATA = LONG.assign(site=LONG.site.map({"east": 1, "north": 2})).set_axis(
    ["year", "stratum", "estimate"], axis=1
)


def with_cell(value, table=WIDE, column="north"):
    changed = table.astype({column: object})
    changed.loc[8, column] = value
    return changed


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (TWO_SPECIES, {}, r"--where species=teal \(in Python, where={'species': 'teal'}\)"),
        (TWO_SPECIES, {"combine": "sum"}, "2 species"),
        (LONG.assign(SpeciesCode=LONG.site.map(len)), {}, "--where SpeciesCode=4"),
        (WIDE.assign(taxon=WIDE.year % 2), {}, "--where taxon=0"),
        (TWO_SPECIES, {"where": {"species": "teel"}}, "did you mean 'teal'"),
        (TWO_SPECIES, {"where": {"specie": "teal"}}, "did you mean 'species'"),
        (TWO_SPECIES, {"where": "species=teal"}, "expected a dict"),
        (WIDE, {"where": {"patch": "est"}}, "did you mean 'east'"),
        (VISITS, {}, "differ in 'month', 'hours'.*--where month=1.*--combine mean"),
        (VISITS, {"combine": "median"}, "mean, max, sum"),
        (STRATA, {}, "--patch stratum --count estimate"),
        (STRATA, {"patch": "stratum"}, "--count estimate"),
        (BY_SITE.rename_axis("colony"), {}, "--patch colony"),
        (LONG.rename(columns={"year": "when"}), {}, "--time when"),
        (LONG.assign(plot=LONG.site), {}, "--patch site"),
        (with_cell(-999), {}, "line 9, column 'north'.*--missing -999"),
        (with_cell("ND"), {}, "--missing ND"),
        (with_cell(-99, np.log(WIDE)), {"log": True}, "--missing -99"),
        (LONG, {"effort": "hours"}, "no column 'hours'.*--effort"),
        (LONG.assign(hours=0), {"effort": "hours"}, "line 1, column 'hours'.*above 0"),
        (BY_SITE.assign(r=0.1), {"growth": "r"}, "cannot hold the growth"),
        (LONG[:0], {}, "has no rows"),
    ],
)
def test_a_refusal_names_the_option(table, options, message):
    with pytest.raises(InputError, match=message):
        read(table, **options)


def test_where_needs_every_column_and_any_of_its_values():
    table = pd.concat([TWO_SPECIES.assign(month=month) for month in (1, 2)])
    table = pd.concat([table, table.assign(site="west")])
    where = {"Species": "Teal", "month": 2.0, "site": ["east", "north"]}
    assert_is_the_survey(read(table, where=where))


@pytest.mark.parametrize(
    ("combine", "plain", "per_hour"), [("mean", 2, 0.8), ("max", 3, 1), ("sum", 4, 4 / 6)]
)
def test_combining_visits(combine, plain, per_hour):
    assert_allclose(read(VISITS, combine=combine).counts, plain * COUNTS)
    assert_allclose(read(VISITS, combine=combine, effort="hours").counts, per_hour * COUNTS)


def test_logarithms_are_combined_as_counts():
    logs = VISITS.assign(count=np.log(VISITS["count"]))
    assert_allclose(read(logs, combine="mean", log=True).counts, 2 * COUNTS)


def test_a_visit_that_is_missing_is_not_a_zero():
    table = pd.concat([LONG, LONG.assign(count=-1)])
    assert_is_the_survey(read(table, combine="mean", missing=-1))


def test_effort_in_every_layout():
    hours = np.where(LONG.site == "east", 3, 1)
    long = LONG.assign(count=LONG["count"] * hours, hours=hours)
    by_site = BY_SITE.mul([3, 1], axis=0).assign(hours=[3, 1])
    each_year = (BY_SITE**2).add_prefix("pairs").join(BY_SITE.add_prefix("hours").iloc[:, ::-1])
    assert_is_the_survey(read(long, effort="hours"))
    assert_is_the_survey(read(by_site, effort="hours"))
    assert_is_the_survey(read(each_year, count="pairs", effort="hours"))


@pytest.mark.parametrize(("cell", "code"), [(9999, 9999), ("-999.0", -999), ("nd", ["x", "ND"])])
def test_a_missing_code_is_a_gap(cell, code):
    expected = COUNTS.astype(float)
    expected[8, 1] = np.nan
    assert_allclose(read(with_cell(cell), missing=code).counts, expected)


def test_covariates_are_not_patches_unless_chosen():
    table = WIDE.assign(effort_hours=30, rainfall_mm=600, jan_mean_temp=-2.5, area=4)
    assert_is_the_survey(read(table))
    assert read(table, where={"patch": ["east", "area"]}).patches == ["area", "east"]


def test_places_with_names_like_covariates_or_species_are_patches():
    names = ["Area C", "SP", "Wind River", "depth_10", "high_elevation"]
    census = read(WIDE.assign(**dict.fromkeys(names, WIDE.east)))
    assert set(census.patches) == {"east", "north", *names}


@pytest.mark.parametrize("row_names", [[1, 2], [101, 205]])
def test_numbered_rows_under_years_are_patches(tmp_path, row_names):
    BY_SITE.set_axis(row_names).assign(elev=[5, 9]).to_csv(tmp_path / "census.csv")
    census = read(tmp_path / "census.csv")
    assert census.patches == list(map(str, row_names))
    assert_allclose(census.counts, COUNTS)


def test_tables_of_growth_and_area_may_have_patches_that_were_not_chosen(tmp_path):
    growth, area = str(tmp_path / "growth.csv"), str(tmp_path / "area.csv")
    table = pd.concat([LONG.assign(zone="a"), LONG[:16].assign(site="west", zone="b")])
    table[["year", "site"]].assign(growth=table["count"] / 100).to_csv(growth, index=False)
    pd.DataFrame({"patch": ["west", "east", "north"], "area": [1, 2, 3]}).to_csv(area, index=False)
    census = read(table, where={"zone": "a"}, growth=growth, area=area)
    assert_allclose(census.growth, COUNTS / 100)
    assert_allclose(census.area, [2, 3])


@pytest.mark.parametrize(
    ("table", "options", "note"),
    [
        (LONG.assign(trap_nights=3), {}, "--effort trap_nights"),
        (with_cell(999), {}, "line 9, column 'north': 999 is far"),
        (with_cell(32767), {}, "--missing 32767"),
        (WIDE.assign(rainfall_mm=600), {}, "not treated as patches: 'rainfall_mm'"),
        (WIDE.assign(east_se=WIDE.north), {}, "those of covariates: 'east_se'"),
        (WIDE.assign(mast=WIDE.north / 7), {}, "those of covariates: 'mast'"),
        (WIDE.assign(west=WIDE.east + 20 * WIDE.index), {}, "trend in 1 of 3 patches: 'west'"),
        (WIDE.drop(index=[3, 6, 9, 12]), {}, "Only 14 of the 22 steps"),
        (VISITS[1:], {"combine": "sum"}, "from 1 to 2 visits"),
        (STRATA, {"combine": "mean"}, "--patch stratum"),
        (with_cell("teal.", LONG.assign(sp="teal"), "sp"), {"where": {"sp": "teal"}}, "'teal.' in"),
        (with_cell("East", LONG, "site"), {}, "differ only in case"),
        (with_cell(1, LONG, "count")[1:], {}, "add rows with 0"),
    ],
)
def test_what_looks_doubtful_gets_a_note(table, options, note):
    try:
        said = " ".join(quick(table, **options).notes)
    except InputError as error:  # a refusal repeats the notes, since they may explain it
        said = str(error)
    assert note in said


def test_a_plain_census_gets_no_note():
    assert quick(LONG).notes == quick(WIDE).notes == quick(BY_SITE).notes == []


def test_the_command_says_what_it_read_before_the_result(cli):
    table = pd.concat([VISITS.assign(species="a=b"), VISITS.assign(species="<b>", count=-9)])
    table.assign(observer="Ann").to_csv("census.csv", index=False)
    options = "--where species=a=b --where month=1 --where month=2 --combine sum --effort hours"
    done = cli("fit", "census.csv", "--isolated", *options.split(), "--missing", "-9")
    before, after = done.stdout.split("ESS of 2 patches")
    assert before.splitlines()[:10] == [
        "Read 64 rows of census.csv, with 2 patches and 16 times.",
        "Time: the column 'year'.",
        "Patch: the column 'site'.",
        "Count: the column 'count'.",
        "Effort: the column 'hours'.",
        "Rows kept: those with 'a=b' in the column 'species'.",
        "Rows kept: those with '1' or '2' in the column 'month'.",
        "Treated as missing: '-9'.",
        "Visits in one period are combined by their sum.",
        "Ignored columns: 'observer'.",
    ]
    assert f"{quick(LONG).strategy[0]:.2f}" in after
    assert "COLUMN=VALUE" in cli("fit", "census.csv", "--isolated", "--where", "teal").stderr
