"""Tables as R, pandas and spreadsheets save them, and those that used to be misread silently."""

import json
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from openpyxl import Workbook

from patchselect import Community, InputError, Noise, solve
from patchselect.community import solve_batch
from patchselect.scenario.load import load

PATCHES, VARIANCE = ["marsh", "field", "wood"], np.array([1.5, 0.3, 0.05])
SHARES = [0.45874, 0.417841, 0.123419]
RATES = "patch,growth,variance\nmarsh,1,1.5\nfield,0.4,0.3\nwood,-0.05,0.05\n"
MATRIX = pd.DataFrame(Noise.correlated(VARIANCE, 0.3).matrix(), PATCHES, PATCHES)
LOWER = np.tri(3, dtype=bool)
FROM_RATES = {
    "growth": "t.csv",
    "noise": {"structure": "correlated", "variance": "t.csv", "correlation": 0.3},
}
FROM_MATRIX = {"noise": {"structure": "covariance", "covariance": "t.csv"}}
FROM_SERIES = {"noise": {"structure": "series", "series": "t.csv", "interval": 1}}


@pytest.fixture
def scenario(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def loaded(text, **keys):
        usual = {"species": ["vole"], "patches": PATCHES, "growth": {"vole": [1, 0.4, -0.05]}}
        if text is not None:
            Path("t.csv").write_text(text, encoding="utf-8")
        Path("s.yaml").write_text(json.dumps(usual | {"interaction": -0.01} | keys))
        return load(Path("s.yaml"))

    return loaded


def shares(loaded):
    return loaded.solve().table["strategy"]


RATE_TABLES = {
    "row names": RATES.replace("patch", '""'),
    "write.table": (
        '"patch" "growth" "variance"\n"1" "marsh" 1 1.5\n"2" "field" 0.4 0.3\n"3" "wood" '
        "-0.05 0.05\n"
    ),
    "write.table with names": RATES.replace("patch,", "").replace(",", " "),
    "no corner": RATES.replace("patch,", ""),
    "an empty last column": '"patch","growth","variance","notes"\n'
    '"1","marsh",1,1.5,\n"2","field",0.4,0.3,\n"3","wood",-0.05,0.05,\n',
    "a trailing delimiter": RATES.replace("5\n", "5,\n").replace("3\n", "3,\n"),
    "a sep line": "sep=,\n" + RATES,
    "no units": RATES.replace("variance\n", "variance\n,-,-\n"),
    "site": RATES.replace("patch", "Site"),
    "units": RATES.replace("growth,variance", "Growth rate (1/yr),variance..per.yr."),
    "a row of units": RATES.replace("variance\n", "variance\n,1/yr,1/yr\n"),
    "two rows of headings": RATES.replace("patch,", "patch,vole,\n,"),
    "a note": RATES + ",,\nSource: Smith, 2001,\n* estimated\n",
    "a row of means": RATES + "Mean,0.45,0.62\n",
    "dashes": RATES.replace("-", "\u2013"),
    "percentages": RATES.replace("0.4", "40%").replace("-0.05", "-5 %"),
    "percent as the unit": "plot,growth (%),variance\nmarsh,100,1.5\nfield,40,0.3\nwood,-5,0.05",
}
MATRIX_TABLES = {
    "blank corner": MATRIX.to_csv(),
    "any order": MATRIX.iloc[::-1, [1, 2, 0]].to_csv(),
    "no corner": MATRIX.to_csv(sep=" ", index_label=False),
    "no row names": MATRIX.iloc[::-1, ::-1].to_csv(index=False),
    "lower triangle": MATRIX.where(LOWER).to_csv(),
    "ragged triangle": MATRIX.where(LOWER).to_csv().replace(",,\n", "\n").replace(",\n", "\n"),
    "upper triangle": MATRIX.where(LOWER.T).to_csv(na_rep="NA"),
    "a triangle of zeros": MATRIX.where(LOWER, 0).to_csv(),
    "as.table": MATRIX.stack().rename_axis(["Var1", "Var2"]).rename("Freq").reset_index().to_csv(),
}


@pytest.mark.parametrize("text", RATE_TABLES.values(), ids=RATE_TABLES)
def test_rates(scenario, text):
    if "Mean" not in text:
        named = scenario(text, **FROM_RATES, patches="t.csv")
        assert named.inputs.labels["patch"] == sorted(PATCHES)
    assert_allclose(shares(scenario(text, **FROM_RATES)), SHARES, atol=1e-6)


@pytest.mark.parametrize("text", MATRIX_TABLES.values(), ids=MATRIX_TABLES)
def test_matrices(scenario, text):
    assert_allclose(shares(scenario(text, **FROM_MATRIX)), SHARES, atol=1e-6)


def test_the_rows_of_an_interaction_matrix_are_the_species_affected(scenario):
    text = '"","lynx","hare"\n"hare",-0.01,-0.002\n"lynx",-0.001,0.005\n'
    found = scenario(text, species=["hare", "lynx"], growth=0.1, interaction="t.csv")
    assert found.inputs.arrays["interaction"][..., 0].tolist() == [[-0.002, -0.01], [0.005, -0.001]]


def test_a_header_one_cell_short_does_not_shift_numbered_patches(scenario):
    text = '"patch","growth","notes"\n"1",1,1,\n"2",2,0.4,\n"3",3,0.2,\n'
    assert scenario(text, patches=[1, 2, 3], growth="t.csv").inputs.arrays["growth"].tolist() == [
        [1, 0.4, 0.2]
    ]


def test_a_rounded_covariance_is_mended_but_a_wrong_one_is_not(scenario):
    names, keys = list("abcdefgh"), {"patches": "t.csv", "growth": 1, **FROM_MATRIX}
    exact = pd.DataFrame(np.cov(np.random.default_rng(0).normal(size=(8, 5))), names, names)
    rounded = scenario(exact.round(3).to_csv(), **keys)
    assert "rounding" in rounded.notes[0]
    assert_allclose(shares(rounded), shares(scenario(exact.to_csv(), **keys)), atol=1e-3)
    with pytest.raises(InputError, match="not positive semi-definite"):
        scenario((exact - 0.03 * np.eye(8)).round(3).to_csv(), **keys)


def test_degrees_and_a_matrix_of_distances_agree_with_a_plane(scenario):
    def by(key, text):
        noise = {
            "structure": "distance",
            "variance": {"vole": list(VARIANCE)},
            key: "t.csv",
            "length": 10,
        }
        return shares(scenario(text, noise=noise))

    right = by("coordinates", "patch,x,y\nmarsh,0,0\nfield,22.17,0\nwood,0,22.24")
    assert_allclose(right, [0.457647, 0.420083, 0.12227], atol=1e-6)
    assert_allclose(
        by("coordinates", "site,Lat,Long\nmarsh,60.1,19.9\nfield,60.1,20.3\nwood,60.3,19.9"),
        right,
        atol=1e-5,
    )
    assert_allclose(
        by("distances", ",marsh,field,wood\nmarsh,,,\nfield,22.17,,\nwood,22.24,31.4,"),
        right,
        atol=1e-5,
    )


def test_a_series_with_a_gap_and_rs_headings(scenario):
    series = pd.DataFrame(np.random.default_rng(0).normal(size=(30, 3)), columns=["X1", "X2", "X3"])
    series.iloc[3, 0] = np.nan
    found = scenario(
        series.rename_axis("year").to_csv(na_rep="NA"), patches=[1, 2, 3], **FROM_SERIES
    )
    assert_allclose(found.inputs.arrays["noise.covariance"][0], series.cov(), atol=0.01)
    assert "1 of 90 values are missing" in found.notes[0]


def test_a_short_series_needs_no_matrix_unless_that_is_swept(scenario):
    rng, names = np.random.default_rng(0), [f"p{l}" for l in range(450)]
    series = pd.DataFrame(rng.normal(size=(8, 450)), columns=names).rename_axis("year")
    growth = rng.normal(0.2, 0.3, 450)
    keys = {"patches": names, "growth": {"vole": growth.tolist()}, **FROM_SERIES}
    short = scenario(series.to_csv(), **keys)
    swept = scenario(series.to_csv(), **keys, sweep={"noise.covariance.vole.p1.p1": [1, 2]})
    assert "noise.covariance" not in short.inputs.arrays
    assert_allclose(swept.inputs.arrays["noise.covariance"][0], series.cov(), atol=1e-12)
    expected = solve(Community([growth], [[-0.01]], series.cov().to_numpy() + 1e-11 * np.eye(450)))
    assert_allclose(shares(short), expected.strategy[0], atol=1e-10)


@pytest.mark.parametrize(
    ("text", "keys", "note"),
    [
        (RATES, FROM_RATES, None),
        ("species,marsh,field,wood,bog\nvole,1,1,1,2", {"growth": "t.csv"}, "no such patch: 'bog'"),
        (RATES.replace("variance", "Area (ha)"), {"growth": "t.csv"}, "area is not used"),
        (RATES + "Moyenne,0.45,0.617", {**FROM_RATES, "patches": "t.csv"}, "about the mean"),
        (
            "species,interaction\na,-1\nb,-2",
            {"species": ["a", "b"], "growth": 1, "interaction": "t.csv"},
            "affected_by",
        ),
        ("time,marsh,field,wood\n1,0,-1,2\n2,1,0,1\n3,2,1,1", FROM_SERIES, "too few for 3 patches"),
        ("time,marsh,field,wood\n1,3,1,2\n2,1,0,1\n3,2,1,1", FROM_SERIES, "no value is negative"),
    ],
)
def test_a_doubtful_reading_gets_a_note(scenario, cli, text, keys, note):
    notes = scenario(text, **keys).notes
    assert note in notes[0] and note in cli("solve", "s.yaml").stderr if note else notes == []


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        (
            RATES + "Mean,0.45,0.62",
            {**FROM_RATES, "patches": "t.csv"},
            "'Mean' looks like a row of totals",
        ),
        ("time,marsh,field,wood\n1,300,1,2\n2,1,0,1\n3,2,1,1", FROM_SERIES, "look like counts"),
        (RATES.replace("variance", "variance (SD)"), FROM_RATES, "no header with"),
        (
            "patch,growth\nmarsh,0,5\nfield,0,4\nwood,1,2",
            {"growth": "t.csv"},
            "3 cells under 2 headings",
        ),
        (
            "patch,growth,growth\nmarsh,1,2",
            {"growth": "t.csv"},
            "columns 2 .* and 3 .* could each be",
        ),
        (
            MATRIX.where(np.eye(3) == 1).to_csv(),
            FROM_MATRIX,
            "no value for the patches 'marsh' and 'field'",
        ),
    ],
)
def test_refusals(scenario, text, keys, message):
    with pytest.raises(InputError, match=message):
        scenario(text, **keys)


def workbook(rows, *merged):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save("t.xlsx")


def test_merged_cells(scenario):
    keys = {
        "species": ["a", "b"],
        "patches": ["p", "q"],
        "growth": "t.xlsx",
        "noise": {"variance": "t.xlsx"},
    }
    wide = [
        ["patch", "a", None, "b"],
        [None, *["growth", "variance"] * 2],
        ["p", 1, 5, 3, 7],
        ["q", 2, 6, 4, 8],
    ]
    long = [
        ["species", "patch", "growth", "variance"],
        ["a", "p", 1, 5],
        [None, "q", 2, 6],
        ["b", "p", 3, 7],
        [None, "q", 4, 8],
    ]
    for rows, merged in ((wide, ["A1:A2", "B1:C1", "D1:E1"]), (long, ["A2:A3", "A4:A5"])):
        workbook(rows, *merged)
        arrays = scenario(None, **keys).inputs.arrays
        assert [*arrays["growth"].flat, *arrays["noise.variance"].flat] == list(range(1, 9))


def test_a_row_of_uncalculated_formulas_is_not_an_empty_row(scenario):
    workbook([["patch", "growth"], ["p", 1], ['="q"', "=B2*2"]])
    with pytest.raises(InputError, match="line 3, column 'patch': its formula has no value"):
        scenario(None, patches="t.xlsx", growth="t.xlsx")


def test_an_open_document_spreadsheet(scenario):
    def cell(text):
        return (
            f'<table:table-cell office:value-type="string"><text:p>{text}</text:p>'
            f"</table:table-cell>"
        )

    rows = (
        f"<table:table-row>{''.join(map(cell, row.split(',')))}</table:table-row>"
        for row in RATES.split()
    )
    body = (
        f'<office:body><office:spreadsheet><table:table table:name="a">'
        f"{''.join(rows)}</table:table></office:spreadsheet></office:body>"
    )
    with zipfile.ZipFile("t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content>{body}</office:document-content>"
        )
    assert scenario(None, growth="t.ods").inputs.arrays["growth"].tolist() == [[1, 0.4, -0.05]]


def test_identical_habitats_hold_shares_in_proportion_to_area(scenario):
    found = scenario(
        "patch,area\nsmall,1\nlarge,99", patches=["small", "large"], growth=1, area="t.csv"
    )
    rows = found.solve().table
    assert_allclose(
        [rows["strategy"], rows["mean_density"], rows["mean_abundance"]],
        [[0.01, 0.99], [100, 100], [100, 9900]],
    )


def test_a_patch_of_twice_the_area_is_two_patches_that_fluctuate_together():
    whole = Community([[1, 0.5]], [[-0.1]], np.diag([1, 0.2]), area=[2, 1])
    halves = solve(Community([[1, 1, 0.5]], [[-0.1]], [[1, 1, 0], [1, 1, 0], [0, 0, 0.2]]))
    assert_allclose(solve(whole).local_density, halves.local_density[:, 1:])
    assert_allclose(solve_batch(whole, interaction=[whole.interaction]).density[0], halves.density)


@pytest.mark.parametrize("title", [None, "A1", "B1"])
def test_a_matrix_may_start_at_any_cell_of_a_workbook(cli, title):
    book = Workbook()
    if title:
        book.active[title] = "Covariances"
    rows = [[None, "a", "b"], ["a", 1.5, 0.2], ["b", 0.2, 0.3]]
    for row, cells in enumerate(rows, 3):
        for column, value in enumerate(cells, 2):
            book.active.cell(row, column, value)
    book.save("t.xlsx")
    printed = []
    for covariance in ("t.xlsx", "{vole: [[1.5, 0.2], [0.2, 0.3]]}"):
        Path("s.yaml").write_text(
            "species: [vole]\npatches: [a, b]\ninteraction: -0.01\ngrowth: {vole: [1, 0.4]}\n"
            f"noise: {{structure: covariance, covariance: {covariance}}}\n"
        )
        printed.append(cli("solve", "s.yaml").stdout)
    assert printed[0] == printed[1] != ""
