"""Points are read as digitisers save them."""

from pathlib import Path

import pytest

from patchselect import InputError
from patchselect.comparison.supplied import (
    files_for,
    read_points,
    scan,
)
from patchselect.papers.catalogue import Folder


def read(folder, name, text):
    file = folder / name
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding="utf-8")
    ((figure, (supplied,)),) = scan(folder).by_figure.items()
    return figure.name, [point[1:5] for point in read_points(supplied)]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("fig1A.csv", "prey,\nX,Y\n1.5,2\n0.25,3\n"),
        ("fig1A.csv", "prey,,empty,\nX,Y,X,Y\n1.5,2,,\n0.25,3,,\n"),
        ("fig1A_prey.csv", "1.5, 2\n0.25, 3\n"),
        ("Fig1a-prey.csv", "\ufeff1,5; 2\r\n0,25; 3,0\r\n"),
        ("fig1A prey.tsv", "1.5\t2\n2.5e-1\t3"),
        ("fig1_A_prey.csv", "x,y\n1.5,2\n0.25,3"),
        ("fig1A_prey.csv", "Default Dataset,\nX,Y\n1.5,2\n0.25,3"),
        ("fig1A.csv", "Series,X,Y\nprey,1.5,2\nprey,0.25,3"),
        ("fig1A_prey.csv", "Time,Density\n1.5,2\n0.25,3\n\nSource: Holt, 2003"),
        ("fig1A_prey.csv", "Traced by hand\n1.5,2\n0.25,3\n\nThe rest is hidden"),
        ("fig1A_prey.csv", "x,Curve1\n1.5,2\n0.25,3"),
        ("fig1A_wpd.csv", "prey,,empty,\nX,Y,X,Y\n1.5,2,,\n0.25,3,,\n"),
        ("fig1.csv", "y;x;panel;series\n2;1,5;a;prey\n3;0,25;A;prey"),
    ],
)
def test_every_form_gives_the_same_points(tmp_path, name, text):
    expected = [("A", "prey", 1.5, 2), ("A", "prey", 0.25, 3)]
    assert read(tmp_path, f"coess/{name}", text) == ("fig1", expected)


def test_columns_of_unequal_length(tmp_path):
    _, points = read(tmp_path, "schreiber/figD1B.csv", "a,,b,\nX,Y,X,Y\n1,2,3,4\n,,5,6\n,,7,8")
    assert points == [("B", "a", 1, 2), ("B", "b", 3, 4), ("B", "b", 5, 6), ("B", "b", 7, 8)]


def test_a_single_point(tmp_path):
    assert read(tmp_path, "coess/fig6C_coESS.csv", "1, 2")[1] == [("C", "coESS", 1, 2)]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("coess/fig1A.csv", "a,,b,\nX,Y,X,Y\n1,2,3,", "line 3, column 'b Y': the cell is empty"),
        ("coess/fig1A.csv", "a,,,\nX,Y,X,Y\n1,2,3,4", "line 1: no series is named above column 3"),
        ("coess/fig1A_prey.csv", "1, two\n3, 4", "line 1, column 'y': found 'two'"),
        ("coess/fig1A_prey.csv", "1, 2\n3, NaN", "line 2, column 'y': found 'NaN'"),
        ("coess/fig1A_prey.csv", "1,5,2,5\n3,4", "line 1: has more than"),
        ("coess/fig1A.csv", "series,x,y,se\na,1,2,-1", "line 2, column 'se'"),
        ("coess/fig1A.csv", "", "found no header"),
        ("coess/fig11.csv", "1,2", "did you mean 'fig1'"),
        ("coes/fig1.csv", "1,2", "did you mean 'coess'"),
    ],
)
def test_a_bad_file_names_its_line_and_cause(tmp_path, name, text, message):
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        read(tmp_path, name, text)


def test_init_writes_a_guide_and_nothing_to_compare(cli):
    cli("init")
    assert "`holt_barfield/` `fig3`" in Path("published/README.md").read_text("utf-8")
    assert scan(Path("published")).by_figure == {}
    assert scan(Path("published")).skipped == []


def touch(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).touch()


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("coess/fig1.pdf", "only images"),
        ("coess/fig1.csv.bak", "only images"),
        ("coess/old/fig1", "only images"),
        ("coess/fig1.tar", "unpack its wpd.json"),
        ("coess/fig1.dig", "export the curves"),
        ("coess/.fig1.csv", "hidden"),
        ("coess/wpd_project.json", "must start with a figure"),
        ("notes.json", "must be in the folder of a paper"),
        ("coess/fig2.json", "fig2.csv is taken to be its export"),
    ],
)
def test_a_skipped_file_is_named_with_the_reason(tmp_path, name, reason):
    touch(tmp_path, name, "coess/fig2.csv", "coess/.DS_Store", "coess/~$fig2.xlsx")
    (note,) = scan(tmp_path).skipped
    assert note.startswith(f"{tmp_path / name} is skipped: ") and reason in note
    assert [file.path.name for (file,) in scan(tmp_path).by_figure.values()] == ["fig2.csv"]


def test_the_files_of_one_figure_in_a_linked_folder(tmp_path):
    touch(tmp_path, "mine/fig1A.json", "mine/fig1.png", "mine/fig2.csv", "published/README.md")
    root, figure = tmp_path / "published", Folder("coess", "fig1")
    (root / "coess").symlink_to(tmp_path / "mine")
    assert [file.path.name for file in files_for(figure, root)] == ["fig1.png", "fig1A.json"]
    assert files_for(figure, tmp_path / "absent") == []
