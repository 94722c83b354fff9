"""What each figure draws is what its summary.csv holds."""

from itertools import permutations

import numpy as np
import pandas as pd
import pytest
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection

from patchselect.charts import style
from patchselect.papers.catalogue import figures

# Lines that are formulas of the axes and not results, by figure.
FORMULAS = {"milchtaich_bounds": "Bound", "coess_simulation": "Theory"}


@pytest.fixture
def maps(monkeypatch):
    """The (x, y, value) of every cell of each heat map or filled contour that gets drawn."""
    cells = []

    def recording(draw):
        def record(axes, x, y, values, **options):
            cells.append([part.ravel() for part in (*np.meshgrid(x, y), np.asarray(values))])
            return draw(axes, x, y, values, **options)

        return record

    for name in ("contourf", "pcolormesh"):
        original, recorder = getattr(Axes, name), recording(getattr(Axes, name))

        def outside_colour_bars(axes, *args, original=original, recorder=recorder, **options):
            is_bar = axes.get_label() == "<colorbar>"
            return (original if is_bar else recorder)(axes, *args, **options)

        monkeypatch.setattr(Axes, name, outside_colour_bars)
    return cells


def series(axes, formula):
    """Yield the (x, y) of every line, bar and set of points that is placed by its data."""
    caps = {cap for bars in axes.containers for cap in getattr(bars, "lines", [0, ()])[1]}
    for line in axes.lines:
        placed = line.get_transform() == axes.transData and type(line).__name__ == "Line2D"
        if placed and line not in caps and line.get_label() != formula:
            yield line.get_xydata().T
    for bars in (each for each in axes.containers if hasattr(each, "datavalues")):
        yield [bar.get_center()[0] for bar in bars], bars.datavalues
    for points in (each for each in axes.collections if isinstance(each, PathCollection)):
        yield np.asarray(points.get_offsets()).T


def rows_drawn(summary, coordinates):
    """Return the rows that hold these points in some choice of columns, or None if none does."""
    numbers = summary.select_dtypes("number").round(9).fillna(np.inf)
    points = pd.DataFrame(np.transpose(coordinates).astype(float)).round(9).fillna(np.inf)
    wanted, found = pd.MultiIndex.from_frame(points), None
    fitting = [name for name in numbers if any(points[i].isin(numbers[name]).all() for i in points)]
    for columns in permutations(fitting, points.shape[1]):
        held = pd.MultiIndex.from_frame(numbers[list(columns)].astype(float))
        if wanted.isin(held).all():
            found = held.isin(wanted) if found is None else found | held.isin(wanted)
    return found


@pytest.mark.parametrize("folder", figures(), ids=lambda folder: folder.target)
def test_a_figure_draws_its_summary_and_nothing_else(built, maps, folder):
    summary = pd.read_csv(built.path / f"results/{folder.paper}/{folder.name}/summary.csv")
    figure = folder.module("plot").draw(summary, folder.parameters())
    image = built.path / f"figures/{folder.paper}/{folder.name}.png"
    assert style.render(figure, "png") == image.read_bytes()
    assert image.with_suffix(".pdf").read_bytes().startswith(b"%PDF")
    if folder.target == "milchtaich_fig1":  # a graph, whose edges widen with abundance
        widths = [line.get_linewidth() for axes in figure.axes for line in axes.lines]
        scaled = summary.abundance / summary.groupby("case").abundance.transform("max")
        assert widths == pytest.approx(list(1 + 3 * scaled[scaled > 0]))
        return

    covered, formula = np.zeros(len(summary), bool), FORMULAS.get(folder.target)
    for coordinates in [*maps, *(xy for axes in figure.axes for xy in series(axes, formula))]:
        if len(coordinates[0]):
            rows = rows_drawn(summary, coordinates)
            assert rows is not None, f"the summary does not hold {coordinates}"
            covered |= rows
    assert covered.all()


def test_the_comparison_notices_one_wrong_point():
    summary = pd.DataFrame({"x": [1, 2, 3], "y": [4, 5, 6]})
    assert list(rows_drawn(summary, [[1, 3], [4, 6]])) == [True, False, True]
    assert rows_drawn(summary, [[1, 3], [4, 5]]) is None
