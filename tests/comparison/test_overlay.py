"""Gaps and verdicts, and our own figures digitised from their pixels."""

import io

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_rgb
from PIL import Image

from patchselect import InputError
from patchselect.audit._series import panels_of
from patchselect.charts import style
from patchselect.comparison.overlay import compare
from patchselect.comparison.points import Point
from patchselect.comparison.traces import fractions, traces
from patchselect.papers.catalogue import Folder, figures
from patchselect.pipeline.runs import as_run, summarise


def drawn(folder, **edits):
    params = folder.parameters(**edits)
    run = as_run(params, folder.section.module("simulate").compute(params, 1))
    return folder.module("plot").draw(summarise(folder, run), params)


def digitise(figure, letter, colour, series, seed=0):
    """Click on 25 pixels of a colour, with a hand that is off by a pixel or two."""
    image = np.asarray(Image.open(io.BytesIO(style.render(figure, "png"))).convert("RGB")) / 255
    axes = next(panel.axes for panel in panels_of(figure) if panel.letter == letter)
    rows, columns = np.nonzero(np.abs(image - to_rgb(colour)).max(axis=2) < 0.03)
    pixels = np.column_stack([columns + 0.5, len(image) - rows - 0.5])
    low, high = axes.get_position().get_points() * image.shape[1::-1]
    pixels, rng = (
        pixels[((pixels > low) & (pixels < high)).all(axis=1)],
        np.random.default_rng(seed),
    )
    clicked = (rng.choice(pixels, 25) + rng.normal(0, 1, (25, 2)) - low) / (high - low)

    def calibrated(parts, ends, scale):
        if scale == "log":
            return ends[0] * (ends[1] / ends[0]) ** parts
        return ends[0] + (ends[1] - ends[0]) * parts

    x = calibrated(clicked[:, 0], axes.get_xlim(), axes.get_xscale())
    y = calibrated(clicked[:, 1], axes.get_ylim(), axes.get_yscale())
    return [Point("file", letter, series, *xy) for xy in zip(x, y, strict=True)]


def verdicts(figure, points):
    return [row["verdict"] for row in compare(figure, points, 0.02)]


def test_a_tenth_more_mortality_moves_the_predator_but_not_the_prey():
    folder = Folder("coess", "fig1")
    points = digitise(drawn(folder), "C", style.COLOURS[1], "PREDATOR")
    points += digitise(drawn(folder), "C", style.COLOURS[0], "prey")
    assert verdicts(drawn(folder), points) == ["agrees", "agrees"]
    assert verdicts(drawn(folder, death=0.11), points) == ["differs", "agrees"]


def test_a_resonance_on_a_logarithmic_axis():
    folder, few = Folder("holt_barfield", "fig4"), {"forced": ["a2"], "d2": [0]}
    points = digitise(drawn(folder, **few), "A", style.COLOURS[0], "a2")
    assert verdicts(drawn(folder, **few), points) == ["agrees"]
    assert verdicts(drawn(folder, **few, amplitude=0.72), points) == ["differs"]


def test_another_seed_is_within_sampling_error_and_another_capacity_is_not():
    folder, short = Folder("schmidt", "fig4"), {"long_generations": 500}
    (panel,) = panels_of(drawn(folder, **short, seed=1))
    xy = panel.axes.containers[0].lines[0].get_xydata()
    points = [Point("file", "", "species 1", x, y) for x, y in xy]
    assert verdicts(drawn(folder, **short), points) == ["agrees"]
    assert verdicts(drawn(folder, **short, capacity=[[990, 300], [300, 900]]), points) == [
        "differs"
    ]


def plot(x, y, **scales):
    figure, (axes,) = style.panels()
    axes.plot(x, y, label="Line, $q_1$")
    axes.set(xlim=(min(x), max(x)), ylim=(min(y), max(y)), **scales)
    return figure


@pytest.mark.parametrize(
    ("figure", "point", "gap"),
    [
        (plot([0, 10], [0, 500]), (5, 300), 0.1 / 2**0.5),
        (plot([0, 5, 5.001, 10], [0, 0, 1, 1]), (4.9, 0.5), 0.01005),
        (plot([1, 1e4], [0, 1], xscale="log"), (10, 0.75), 0.5 / 2**0.5),
    ],
)
def test_a_gap_is_a_distance_in_the_plane_of_the_axes(figure, point, gap):
    (row,) = compare(figure, [Point("file", "", "q1", *point)], 0.02)
    assert row["largest_gap"] == row["rms_gap"] == pytest.approx(gap, rel=1e-3)


def test_points_beyond_our_range_are_counted_and_must_not_be_the_most():
    beyond = [Point("file", "", "line", x, 9) for x in (-1, 0, 200)]
    on_the_line = Point("file", "", "", 10, 0.5)
    for points, expected in [
        (beyond, "inconclusive"),
        ([*beyond, *[on_the_line] * 2], "inconclusive"),
        ([*beyond, *[on_the_line] * 3], "agrees"),
    ]:
        (row,) = compare(plot([1, 100], [0, 1], xscale="log"), points, 0.02)
        assert (row["verdict"], row["beyond_range"], row["points"]) == (
            expected,
            3,
            len(points) - 3,
        )


@pytest.mark.parametrize(
    ("panel", "series", "message"),
    [
        ("A", "pray", 'not a series here; did you mean .*Allowed: "Prey", '),
        ("", "prey", "is in the panels A, B, C, D"),
        ("E", "prey", "no panel E"),
        ("A", "", "name the series"),
    ],
)
def test_a_name_that_does_not_fit_gets_the_choices(panel, series, message):
    with pytest.raises(InputError, match=f"file, line 2: .*{message}"):
        compare(drawn(Folder("coess", "fig1")), [Point("file, line 2", panel, series, 1, 1)], 0.02)


@pytest.mark.parametrize("folder", figures(), ids=lambda folder: folder.target)
def test_every_line_bar_and_boundary_can_be_compared(built, folder):
    summary = pd.read_csv(built.path / f"results/{folder.paper}/{folder.name}/summary.csv")
    figure = folder.module("plot").draw(summary, folder.parameters())
    points = []
    for panel in panels_of(figure):
        vertices = np.vstack([piece for series in traces(panel) for piece in series.pieces])[:, :2]
        for line in panel.axes.lines:
            if line.get_transform() == panel.axes.transData and line.get_marker() != "_":
                placed = fractions(panel, line.get_xydata())
                for xy in placed[np.isfinite(placed).all(axis=1)][::7]:
                    assert np.isclose(vertices, xy).all(axis=1).any(), f"{line} has no name"
        to_data = (panel.axes.transScale + panel.axes.transLimits).inverted()
        for series in traces(panel):
            own = np.vstack(series.pieces)[:, :2]
            own = to_data.transform(own[np.isfinite(own).all(axis=1)][::5])
            points += [Point("file", panel.letter, series.name, *xy) for xy in own]
    if folder.paper != "milchtaich":  # whose own figure is a sketch with no axes
        assert (
            max(row["largest_gap"] for row in compare(figure, points, 0.02) if row["points"]) < 1e-9
        )


@pytest.mark.slow
def test_a_build_with_a_users_files(copy):
    folder, before = copy.path / "published/holt_barfield", copy.outputs()
    folder.mkdir(parents=True)
    points = digitise(drawn(Folder("holt_barfield", "fig3")), "", style.COLOURS[0], "")
    (folder / "fig3_predator.csv").write_text(
        "".join(f"{p.x}; {p.y}\n".replace(".", ",") for p in points)
    )
    Image.open(copy.path / "figures/holt_barfield/fig3.png").convert("RGB").save(
        folder / "fig3.jpg"
    )
    table = copy.path / "results/audit/published.csv"

    copy.build()
    assert pd.read_csv(table)[["series", "points", "verdict"]].values.tolist() == [
        ["Predator", 25, "agrees"]
    ]
    assert "data:image/jpeg" in (copy.path / "results/audit/report.html").read_text("utf-8")
    assert all(
        copy.outputs()[name] == before[name] for name in before if name.startswith("figures")
    )

    earlier = copy.outputs()
    for text, message in [("1;2\n3;x", "line 2, column 'y'"), ("series,x,y\nwolf,1,2", "Allowed")]:
        (folder / "fig3.csv").write_text(text)
        done = copy.run()
        assert done.returncode and message in done.stderr and copy.outputs() == earlier
    (folder / "fig3.csv").unlink()

    written = copy.build("published", "--config", "holt_barfield={fig3: {frequency: 0.066}}")
    assert all("fig3" in name or "published" in name for name in written)
    assert list(pd.read_csv(table).verdict) == ["differs"]
    table.unlink()
    (folder / "<b>.pdf").touch()
    said = copy.run("published").stderr
    assert "Digitised series: agrees: 1." in said and "<b>.pdf is skipped" in said
    assert "&lt;b&gt;.pdf is skipped" in table.with_suffix(".html").read_text("utf-8")
