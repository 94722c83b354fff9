"""The faint curves behind an edited figure are those of the figure at its default values."""

import numpy as np

from patchselect import figure
from patchselect.explore.curves import curves_of, draw_behind


def test_the_default_curves_are_drawn_behind_and_within_the_axes():
    default, edited = (figure("holt_barfield_fig3", **edit) for edit in ({}, {"amplitude": 0.1}))
    drawn = edited.plot()
    draw_behind(drawn, curves_of(default.plot()))
    (axes,) = drawn.axes
    faint = [line for line in axes.lines if line.get_alpha()]
    predator = default.to_frame().query("series == 'Predator'").y
    assert any(
        len(y := line.get_ydata()) == len(predator) and np.allclose(y, predator) for line in faint
    )
    assert max(line.zorder for line in faint) < axes.lines[0].zorder
    assert axes.get_ylim()[1] > predator.max() > edited.plot().axes[0].get_ylim()[1]


def test_a_map_has_no_curves_to_draw_behind():
    assert curves_of(figure("schreiber_fig3", birth=[0.1, 1, 2]).plot()) == []
