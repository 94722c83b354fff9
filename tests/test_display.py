"""Results as plots, as tables in a notebook, and as printouts."""

import matplotlib
import numpy as np
import pytest

from patchselect import Community, Noise, community, congestion, forcing, solve, two_habitat
from patchselect.charts._plotting import plot
from patchselect.core.results import Chart, table

SMALL = Community([[1, 0.5, 2]], [[-1]], Noise.independent([1, 1, 1]), patches=["<b>", "$x_$", "c"])
FORCED = forcing.ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1), {"a2": 0.5}, 0.1
SINK = two_habitat.Competitors.hard_sink(1, [-0.5, -0.1], 1000, [0.8, 1.1])
NOISY = two_habitat.Environment(0.4), two_habitat.Protocol(replicates=2)
RESULTS = {
    "solve": lambda: solve(SMALL),
    "batch": lambda: community.solve_batch(SMALL, growth=[SMALL.growth] * 30),
    "replicator": lambda: community.replicator(SMALL, 1),
    "persistence": lambda: community.persistence(SMALL),
    "frontier": lambda: community.efficient_frontier([1, 2], np.diag([1, 4])),
    "simulate": lambda: community.simulate(SMALL, 1 / 3, 1, duration=10, seed=0),
    "time_average": lambda: forcing.time_average(*FORCED),
    "trajectory": lambda: forcing.trajectory(*FORCED, 10),
    "find_ess": lambda: two_habitat.find_ess(SINK, *NOISY),
    "boundary": lambda: two_habitat.coexistence_boundary([SINK], *NOISY),
    "ideal_free": lambda: congestion.ideal_free(congestion.Linear(np.ones((1, 50)), 1), 5),
}


@pytest.mark.parametrize("result", RESULTS.values(), ids=RESULTS)
def test_every_result_plots_and_displays(result):
    found = result()
    with matplotlib.rc_context({"font.size": 33}):
        figure = found.plot()
        assert matplotlib.rcParams["font.size"] == 33
    assert figure.axes[0].has_data() and figure._repr_png_().startswith(b"\x89PNG")
    assert "<table" in found._repr_html_() and "<td><b>" not in found._repr_html_()


def test_patches_with_no_order_are_sorted_bars_from_zero():
    ess = solve(SMALL)
    axes = ess.plot().axes[0]
    assert [bar.get_width() for bar in axes.patches] == sorted(ess.strategy[0], reverse=True)
    assert [label.get_text() for label in axes.get_yticklabels()] == ["c", "<b>", r"\$x_\$"]
    assert axes.get_xlim()[0] <= 0


def test_a_long_printout_leads_with_totals_and_the_most_used_patches():
    lines = str(solve(Community([np.arange(1, 501)], [[-1]]))).splitlines()
    assert lines[2] == "Totals" and lines[-1] == ".to_frame() has all 500 rows." and len(lines) < 25
    assert lines[lines.index("Most used patches") + 2].split()[1] == "500"


def test_a_raster_is_drawn_as_an_image_with_its_holes():
    cells = np.indices((12, 20)).reshape(2, -1).T[1:]
    rows = table(patch=np.arange(239), share=cells[:, 0] * 1.0)
    chart = Chart(rows, "patch", "", {"share": "Share"}, coordinates=cells * 30.0)
    (image,) = plot(chart).axes[0].images
    drawn = image.get_array()
    assert drawn.shape == (20, 12) and drawn.mask.sum() == 1 and drawn.mask[0, 0]
    assert (drawn[:, 5] == 5).all() and (drawn[1:, 0] < 0).all()
    assert list(image.get_extent()) == [-15, 345, -15, 585]


def test_long_names_that_start_alike_are_drawn_and_told_apart():
    runs = [f"Oncorhynchus tshawytscha, Sacramento River {run} run" for run in ("winter", "spring")]
    rows = table(species=runs, patch=["delta", "delta"], share=[0.2, 0.7])
    figure = plot(Chart(rows, "patch", "species", {"share": "Share"}))
    assert [bar.get_width() for bar in figure.axes[0].patches] == pytest.approx([0.2, 0.7])
    winter, spring = (text.get_text() for text in figure.legends[0].get_texts())
    assert winter.endswith("winter run") and spring.endswith("spring run")
