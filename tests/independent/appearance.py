"""Checking that a figure's words, scales and colours describe what is under them."""

import re
from itertools import filterfalse

import numpy as np
from matplotlib.contour import ContourSet
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.path import Path
from matplotlib.text import Annotation

from patchselect.audit._series import plain
from patchselect.comparison.traces import fractions
from tests.independent.expected import Labels
from tests.independent.keys import faults_in_keys, is_name_of_a_line
from tests.independent.legibility import faults_in_print, ticks_shown, unseen_series
from tests.independent.looks import NotUnderstoodError, brightness, on_white


def faults_in_appearance(figure, panels, program):
    """Yield each way in which a figure misdescribes or hides its data."""
    if list(panels) != list(program.PANELS):
        yield f"the panels are {list(panels)}, not {list(program.PANELS)}"
        return
    places = [panel.axes.get_subplotspec().num1 for panel in panels.values()]
    if places != sorted(places) or list(panels) != sorted(panels):
        yield "the letters are not in reading order"
    figure.draw_without_rendering()
    figure.set_layout_engine(None)
    if figure.texts or figure.lines or figure.patches or figure.artists or figure.images:
        yield "something is drawn outside the panels, which is not understood"
    for letter, panel in panels.items():
        faults = [
            *_labels(panel, program),
            *_ticks(panel.axes),
            *_texts(panel, program),
            *_unexplained(panel, program),
            *_hidden(panel),
            *unseen_series(panel),
            *_fills(panel),
            *_colour_bars(panel),
        ]
        yield from (f"panel {letter!r}: {fault}" for fault in faults)
    yield from faults_in_print(figure)
    try:
        yield from faults_in_keys(figure, panels, program)
    except NotUnderstoodError as error:
        yield f"the check does not understand how a {error} looks"


def _labels(panel, program):
    axes = panel.axes
    words = (
        plain(axes.get_title("left")).removeprefix(panel.letter),
        axes.get_xlabel(),
        axes.get_ylabel(),
    )
    found = Labels(*map(plain, words), axes.get_xscale(), axes.get_yscale())
    if found != program.PANELS[panel.letter]:
        yield f"has {found}, not {program.PANELS[panel.letter]}"


def _ticks(axes):
    """Each label on an axis must be the number at which it stands."""
    for axis in (axes.xaxis, axes.yaxis):
        if not axis.get_label_text():  # it has no quantity, so the figure's program checks it
            continue
        ticks = ticks_shown(axis)
        if len(ticks) < 2 or axis.get_offset_text().get_text():
            yield f"the scale of {axis.get_label_text()!r} cannot be read"
        span = np.ptp(axis.get_view_interval())
        for at, label in ticks:
            if not np.isclose(_number(label.get_text()), at, 1e-6, 1e-9 * span):
                yield f"the tick at {at:g} is labelled {label.get_text()!r}"


def _number(label):
    text = re.sub(r"\\mathdefault|[${}]", "", label).replace("−", "-")
    if power := re.fullmatch(r"(?:([\d.]+)\\times)?10\^(-?\d+)", text):
        return float(power[1] or 1) * 10.0 ** int(power[2])
    return float(text) if re.fullmatch(r"-?[\d.]+", text) else np.nan


def _unexplained(panel, program):
    """Whatever is drawn must be a series, a line at zero, or a legend's entry with no data."""
    axes = panel.axes
    if axes.get_title() or axes.get_title("right") or axes.get_legend() or axes.child_axes:
        yield "it has a second title, a legend or an inset, which is not understood"
    artists = [piece.artist for pieces in panel.series.values() for piece in pieces]
    known = {*artists, *(part for each in artists for part in each.get_children())}
    keyed = {series for key in getattr(program, "KEYS", {}).values() for series in key.all_series}
    for artist in (*axes.lines, *axes.patches, *axes.collections, *axes.images, *axes.artists):
        is_empty = isinstance(artist, Line2D | Polygon) and not len(artist.get_path().vertices)
        is_zero = isinstance(artist, Line2D) and not np.any(artist.get_ydata())
        if not (artist in known or is_empty or is_zero or artist.get_gid() in keyed):
            yield f"a {type(artist).__name__} is drawn that is not understood"


def _colour_bars(panel):
    """A map needs a colour bar of its own colours, whose order can be read in greyscale."""
    for name, (piece, *_) in panel.series.items():
        if piece.kind != "map":
            continue
        drawn, bar = piece.artist, piece.artist.colorbar
        if bar is None or not bar.ax.get_visible() or bar.ax.yaxis_inverted():
            yield f"{name!r} has no upright colour bar"
            continue
        yield from _ticks(bar.ax)
        shown = bar.solids.get_facecolor()
        if isinstance(drawn, ContourSet):
            colours = drawn.get_facecolor()
            if not all(np.isclose(at, drawn.levels).any() for at, _ in ticks_shown(bar.ax.yaxis)):
                yield f"a tick of the colour bar of {name!r} lies inside a band"
        else:
            colours = drawn.to_rgba(np.linspace(*bar.ax.get_ylim(), 2 * len(shown) + 1)[1::2])
        if shown.shape != colours.shape or not np.allclose(shown, colours, atol=0.01):
            yield f"the colour bar of {name!r} has other colours than the map"
        greys = np.array([brightness(on_white(colour)) for colour in colours])
        if np.ptp(greys) < 0.3 or (np.diff(greys) * (greys[-1] - greys[0]) < -2e-3).any():
            yield f"the colours of {name!r} cannot be put in order in greyscale"


def _texts(panel, program):
    for text in filterfalse(is_name_of_a_line, panel.axes.texts):
        if isinstance(text, Annotation):
            x, y = text.xy
        else:
            x, y = (text.get_transform() - panel.axes.transData).transform(text.get_position())
        if not hasattr(program, "describes"):
            yield f"nothing checks the words {text.get_text()!r}"
        elif not program.describes(panel.letter, plain(text.get_text()), x, y):
            yield f"{text.get_text()!r} is not true at ({x:g}, {y:g})"


def _hidden(panel):
    if panel.axes.xaxis_inverted() or panel.axes.yaxis_inverted():
        yield "an axis runs backwards"
    for name, pieces in panel.series.items():
        placed = np.vstack([fractions(panel, np.c_[piece.x, piece.y]) for piece in pieces])
        outside = (np.abs(placed - 0.5) > 0.501).any(axis=1)
        # A line of reference may run off the panel, and error bars too; a series may not.
        if outside.mean() > 0.1 and len(placed) > 2 * len(pieces):
            yield f"{outside.sum()} points of {name!r} lie off the axes"


def _fills(panel):
    """Each cell of a contour map must lie in the band that its colour bar gives its value."""
    for filled in panel.axes.collections:
        if not (isinstance(filled, ContourSet) and hasattr(filled, "cells")):
            continue
        x, y, values = filled.cells
        at = np.column_stack([grid[1:-1, 1:-1].ravel() for grid in np.meshgrid(x, y)])
        values, levels = values[1:-1, 1:-1].ravel(), filled.levels
        if np.nanmax(values) > levels[-1] + 1e-9 * np.ptp(levels):
            yield "the colour bar stops below the largest value"
        misplaced = 0
        for path, low, high in zip(filled.get_paths(), levels, levels[1:], strict=False):
            meant = at[(values > low + 0.01 * (high - low)) & (values < high - 0.01 * (high - low))]
            rings = sum(Path(ring).contains_points(meant).astype(int) for ring in _rings(path))
            misplaced += np.sum(np.broadcast_to(rings, len(meant)) % 2 == 0)
        if misplaced > 0.02 * len(at):  # beside a blank cell, a contour is not filled
            yield f"{misplaced} cells have the colour of another value"


def _rings(path):
    starts = np.flatnonzero(path.codes == Path.MOVETO) if len(path.vertices) else []
    return np.split(path.vertices, starts[1:]) if len(starts) else []
