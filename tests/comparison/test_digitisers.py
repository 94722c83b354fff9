"""The exports and projects of WebPlotDigitizer and Engauge, from the file to the verdict."""

import json

import numpy as np
import pytest

from patchselect import InputError
from patchselect.charts import style
from patchselect.comparison.overlay import overlay_files
from patchselect.comparison.supplied import files_for, points_hash, points_in
from patchselect.core.limits import DIGITISED_POINTS, PROJECT_BYTES
from patchselect.papers.catalogue import Folder

RISING, FLAT = "Rising, a = 1", "Flat, b = 2, c = 3"
CURVES = [(RISING, 1.5, 15), (RISING, 4, 40), (FLAT, 2.5, 70), (FLAT, 8, 70)]


@pytest.fixture
def supply(tmp_path):
    def files(name, content):
        path = tmp_path / "coess" / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(content if isinstance(content, str) else json.dumps(content), "utf-8")
        return files_for(Folder("coess", "fig1"), tmp_path)

    return files


def lines():
    figure, (axes,) = style.panels()
    axes.plot([0, 10], [0, 100], label=RISING)
    axes.plot([0, 10], [70, 70], label=FLAT)
    axes.set(xlim=(0, 10), ylim=(0, 100))
    return figure


def bars():
    """Five close bars, of which the later series is drawn first."""
    figure, (axes,) = style.panels()
    axes.bar([4, 5], [30, 10], label="Sink")
    axes.bar([1, 2, 3], [90, 70, 50], label="Source")
    axes.set(xlim=(0, 50), ylim=(0, 100))
    return figure


def judged(figure, files):
    rows = overlay_files(figure, files, 0.02)
    return [(row["series"], row["points"], row["verdict"]) for row in rows]


def dataset(name, *values, **more):
    return {"name": name, "data": [{"value": value} for value in values], **more}


def project(*datasets, axes="XYAxes"):
    return {
        "version": [4, 2],
        "axesColl": [{"name": "Axes", "type": axes}],
        "datasetColl": [{"axesName": "Axes", **each} for each in datasets],
    }


DATASETS = dataset(RISING, [1.5, 15], [4, 40]), dataset("Empty"), dataset(FLAT, [2.5, 70], [8, 70])
SIDE_BY_SIDE = "X,Y,X,Y\n1.5,15,2.5,70\n4,40,8,70\n"
ON_EACH_LINE = "1.5,15,\n2.5,,70\n4,40,\n8,,70\n"


@pytest.mark.parametrize(
    ("suffix", "content"),
    [
        ("csv", f"{RISING},,{FLAT},\n{SIDE_BY_SIDE}"),
        ("csv", f"{RISING},{RISING},{FLAT},{FLAT}\n{SIDE_BY_SIDE}"),
        ("csv", f'"{RISING}",,"{FLAT}",\n{SIDE_BY_SIDE}'),
        ("csv", f"x,{RISING},{FLAT}\n{ON_EACH_LINE}"),
        ("csv", f'Time,"{RISING}","{FLAT}"\n{ON_EACH_LINE}'),
        ("csv", f"x;{RISING};{FLAT}\n1,5;15;\n2,5;;70\n4;40;\n8;;70\n"),
        ("csv", f"x,{RISING},x,{FLAT}\n1.5,15,2.5,70\n4,40,8,70\n"),
        ("csv", f"x,{RISING}\n1.5,15\n4,40\n\nx,Empty\n\nx,{FLAT}\n2.5,70\n8,70\n"),
        ("tsv", f"# x\t{RISING}\n1.5\t15\n4\t40\n\n\n# x\t{FLAT}\n2.5\t70\n8\t70\n"),
        ("csv", f"x,{RISING},{FLAT}\n(days),(kg),(kg)\n{ON_EACH_LINE}"),
        ("csv", f"X,{RISING}\n1.5,15\n4,40\n\nx,{FLAT}\n2.5,70\n8,70\n"),
        ("json", project(*DATASETS)),
        ("JSON", {"version": [4, 2], "datasetColl": DATASETS}),
        ("json", {"wpd": {"version": [3, 8], "axesType": "XYAxes", "dataSeries": DATASETS}}),
    ],
)
def test_every_layout_gives_the_same_curves(supply, suffix, content):
    files = supply(f"fig1.{suffix}", content)
    assert [(point.series, point.x, point.y) for point in points_in(files)] == CURVES
    assert judged(lines(), files) == [(FLAT, 2, "agrees"), (RISING, 2, "agrees")]


def test_the_heading_of_one_curve_names_a_series_or_only_the_axis(supply):
    assert judged(lines(), supply("fig1.csv", "x,Flat\n1,70")) == [(FLAT, 1, "agrees")]
    files, figure = supply("fig1.csv", "x,Curve1\n1,70"), lines()
    with pytest.raises(InputError, match="'Curve1' is not the name of one series"):
        judged(figure, files)
    figure.axes[0].lines[0].remove()
    assert judged(figure, files) == [(FLAT, 1, "agrees")]


def clicked(*stored):
    data = [{"x": x, "y": 0, "metadata": label, "value": [y]} for x, label, y in stored]
    return project({"name": "Default Dataset", "data": data}, axes="BarAxes")


@pytest.mark.parametrize(
    ("name", "content", "series", "count"),
    [
        ("fig1_bars.csv", "Bar0, 90\nBar1, 70\nBar2, 50\n", "Bars", 3),
        ("fig1.csv", "Bar4; 10,5\nBar0; 90\n", "Bars", 2),
        ("fig1_sink.csv", "Bar1, 10", "Sink", 1),
        ("fig1_sink.csv", "Patch 5, 10\nPatch 4, 30", "Sink", 2),
        ("fig1.csv", "Bars,\nLabel,Y\n,90\n,70\n,50\n", "Bars", 3),
        ("fig1.csv", "Source,,Sink,\nLabel,Y,Label,Y\n,,,30\n,,,10\n", "Sink", 2),
        ("fig1.csv", "Label,Value\n3,50\n5,10\n", "Bars", 2),
        ("fig1.json", clicked((11, ["Bar0"], 90), (33, ["Bar2"], 50)), "Bars", 2),
        ("fig1.json", clicked((22, {"label": "Bar0"}, 70), (11, {"label": "Bar1"}, 90)), "Bars", 2),
        ("fig1.json", {"wpd": {"dataSeries": [dataset("Sink", [30], [10])]}}, "Sink", 2),
    ],
)
def test_each_bar_finds_its_place(supply, name, content, series, count):
    assert judged(bars(), supply(name, content)) == [(series, count, "agrees")]


@pytest.mark.parametrize("content", ["Bar1, 50", "2.3, 50"])
def test_a_bar_as_high_as_its_neighbour_is_measured_against_its_own(supply, content):
    (row,) = overlay_files(bars(), supply("fig1_bars.csv", content), 0.02)
    assert (row["largest_gap"], row["verdict"]) == (pytest.approx(0.2), "differs")


def test_more_bars_than_ours(supply):
    files = supply("fig1.csv", "Source,,Sink,\nLabel,Y,Label,Y\n,90,,30\n,70,,10\n,50,,5\n,30,,")
    sink, source = overlay_files(bars(), files, 0.02)
    assert (sink["points"], sink["beyond_range"], sink["verdict"]) == (2, 1, "agrees")
    assert (source["points"], source["beyond_range"], source["verdict"]) == (4, 0, "differs")


def test_points_off_the_axes_are_triangles_at_the_edge(supply):
    figure, files = lines(), supply("fig1_flat.csv", "1,70\n2,500\n3,-1e308\n40,70\n-9,70")
    (row,) = overlay_files(figure, files, 0.02)
    assert (row["points"], row["beyond_range"], row["off_axes"]) == (3, 2, 4)
    assert row["verdict"] == "differs"
    (axes,) = figure.axes
    marks = {line.get_marker(): line.get_xydata() for line in axes.lines}
    edges = {"+": (0.1, 0.7), "^": (0.2, 1), "v": (0.3, 0), ">": (1, 0.7), "<": (0, 0.7)}
    for marker, place in edges.items():
        np.testing.assert_allclose(marks[marker], [place])
    assert (axes.get_xlim(), axes.get_ylim()) == ((0, 10), (0, 100))


def test_images_alone_leave_the_figure_as_it_was(supply):
    figure = lines()
    assert overlay_files(figure, supply("fig1.png", ""), 0.02) == []
    assert not figure.get_suptitle()


def test_only_a_change_of_the_points_changes_their_hash(supply):
    first, same, other = (points_hash(supply("fig1.csv", t)) for t in ("1,2", "1.0; 2\n", "1,3"))
    assert first == same != other


REFUSED = [
    ("csv", "Bar0, 1\nBar0, 2", "line 2: 'Bar0' refers to the same bar"),
    ("csv", "Bar0, 1\ntall, 2", "line 2: the label 'tall' does not say which bar"),
    ("csv", "Bar0, high\nBar1, 2", "line 1, column 'y': found 'high'"),
    ("csv", "Bar0, 1\nBar1, 2,5", "line 2: has more than the two cells"),
    ("csv", "Bars,\nLabel,Y\n,1\n,\n,3\n,4", "line 4: is empty among bars"),
    ("csv", "Flat,\nLabel,Y\n,70", "is not drawn as upright bars"),
    ("csv", "a,b,c,d,e\nX,Y,X,Y\n1,2,3,4", "names cannot be matched to the 2 datasets"),
    ("csv", "a,,b,\nX,Y,X,Y\n1,2,3,4,5", "line 3: has 5 cells under 4 headings"),
    ("csv", "x,a,b\n1,2,\n,,3", "line 3, column 'x': the cell is empty"),
    ("csv", "x,a,b\n1,2,3,4", "line 2: has 4 cells under 3 headings"),
    ("csv", "x,a,b,c\n1,2,3", "has 4 headings over 3 columns"),
    ("csv", "x,a,b\nNaN,2,\n3,,4", "line 2, column 'x': found 'NaN'"),
    ("csv", "Flat,x\n70,1", "x must be the first column"),
    ("csv", "a,,b,\nX,Y,X,Y,Note\n1,2,3,4,ok", "each dataset must have just the two columns"),
    ("txt", "x a b\n1 2 3\n2  4", "line 3: has an empty cell"),
    ("csv", "1,2\n" * (DIGITISED_POINTS + 100), "exceeds the limit"),
    ("json", project({"name": "a", "data": [{"x": 1, "y": 2}]}), "no stored value.*export"),
    ("json", project(dataset("a", [1, 2]), axes="PolarAxes"), "only XY and bar axes"),
    ("json", project(dataset("a", [1, 2], [3, None])), "dataset 'a', point 2: found 'null'"),
    ("json", project(dataset("a", [1, True])), "found 'true'"),
    ("json", project(dataset("a", [1, 10**400])), "found 'inf'"),
    ("json", project(dataset("a", [1])), "expected 2 values, but found 1"),
    ("json", project({"name": "a", "data": [{"value": [1, 2], "group": 1}]}), "point groups"),
    ("json", project(dataset(["a"], [1, 2])), "must be text, but is a list"),
    ("json", project(dataset("a")), "contains no points"),
    ("json", {"datasetColl": [3]}, "must be a list of objects"),
    ("json", [1, 2], "is not a WebPlotDigitizer project"),
    ("json", '{"datasetColl": [],\n"datasetColl": []}', "appears twice"),
    ("json", '{"datasetColl":\n[{"na', "line 2, column 3: is not valid JSON"),
    ("json", "[" * 1_000_000, "nested too deeply"),
]


@pytest.mark.parametrize(("suffix", "content", "message"), REFUSED, ids=[r[2] for r in REFUSED])
def test_a_faulty_file_is_refused_by_name(supply, suffix, content, message):
    with pytest.raises(InputError, match=f"fig1.{suffix}.*{message}"):
        overlay_files(lines(), supply(f"fig1.{suffix}", content), 0.02)


def test_a_huge_project_is_refused_by_its_size(supply):
    (file,) = supply("fig1.json", "")
    with file.path.open("wb") as content:
        content.truncate(PROJECT_BYTES + 1)
    with pytest.raises(InputError, match=r"fig1\.json: size in bytes"):
        points_in([file])
