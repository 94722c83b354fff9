"""Source data are what a figure shows, and rounding hides only noise."""

import io

import numpy as np
import pandas as pd
import pytest

from patchselect.audit._rounding import rounded, rounded_results
from patchselect.audit._source_data import largest_difference, read_source_data, source_data
from patchselect.charts import style
from patchselect.core._output import as_csv


def rows(figure):
    return source_data(figure).astype(object).fillna("").to_numpy().tolist()


def test_lines_error_bars_bars_and_guides():
    figure, (left, right) = style.panels(1, 2)
    left.errorbar([1, 2], [3, 4], [0.5, 0.25], label=r"Mean, $\bar x$")
    left.plot([1, 2, 3], [5, np.nan, 7])
    left.set(ylabel="Height", ylim=(0, 10))
    left.axvline(1.5, color="red", label="Threshold")
    left.axhline(0, color="grey")  # which has no name, so is no series
    right.bar([1], [2], bottom=1, label="=Stacked")
    style.title(left, 0), style.title(right, 1)
    assert rows(figure) == [
        ["A", "Height", 1, 5, "", ""],
        ["A", "Height", 3, 7, "", ""],
        ["A", "Threshold", 1.5, 0, "", ""],
        ["A", "Threshold", 1.5, 10, "", ""],
        ["A", "Mean, x", 1, 3, 0.5, ""],
        ["A", "Mean, x", 2, 4, 0.25, ""],
        ["B", "=Stacked", 1, 3, "", ""],
    ]


@pytest.mark.parametrize("contours", [False, True])
def test_a_map_is_thinned_and_keeps_its_edges(contours):
    figure, (axes,) = style.panels()
    x, y = np.arange(200.0), np.arange(3.0)
    values = x + 1000 * y[:, None]
    if contours:
        drawn = style.filled_contours(axes, x, y, values, np.linspace(0, 3000, 7))
    else:
        drawn = axes.pcolormesh(x, y, values)
    figure.colorbar(drawn, label="Depth")
    data = source_data(figure)
    assert set(data.series) == {"Depth"} and len(data) == 31 * 3 and {0, 199} <= set(data.x)
    assert (data.value == data.x + 1000 * data.y).all()


def test_noise_does_not_survive_rounding_even_at_a_tie():
    rng = np.random.default_rng(0)
    values = np.r_[0, 1, 0.1234565, 0.0078125, 1e-3, rng.uniform(size=1000)]
    for _ in range(20):
        assert (rounded(values + rng.normal(0, 1e-15, values.size)) == rounded(values)).all()
    assert rounded(values) == pytest.approx(values, rel=6e-6)


def test_rounding_keeps_small_ranges_and_parameters():
    years = 2000 + np.array([1, 2]) / 3e4
    assert rounded(years) - 2000 == pytest.approx(years - 2000, rel=1e-2)
    table = rounded_results(pd.DataFrame({"given": [0.123456789, 1], "computed": [1 / 3, 2]}))
    assert table.iloc[0].tolist() == [0.123456789, 0.333333]


def test_a_difference_is_a_fraction_of_the_panels_range():
    table = {"panel": ["", ""], "series": ["NA", "NA"], "x": [0, 1], "y": [10, 30]}
    recorded = read_source_data(io.StringIO(as_csv(table | {"se": [1, 1], "value": [np.nan] * 2})))
    assert largest_difference(recorded, recorded).size == 0
    assert largest_difference(recorded.assign(se=[1, 2]), recorded) == (0.05, "se of 'NA'")
    for other in (recorded[:1], recorded.assign(se=np.nan), recorded.assign(series="Other")):
        assert largest_difference(other, recorded).size == np.inf
