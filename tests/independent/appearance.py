"""Checking that a figure's words, legend and colours describe what is under them."""

import numpy as np
from matplotlib.colors import to_hex
from matplotlib.container import BarContainer, ErrorbarContainer
from matplotlib.contour import ContourSet
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.path import Path
from matplotlib.text import Annotation

from patchselect.audit._series import plain
from patchselect.comparison.traces import fractions
from tests.independent.expected import Labels


def faults_in_appearance(figure, panels, program):
    """Yield each way in which a figure misdescribes or hides its data."""
    if list(panels) != list(program.PANELS):
        yield f"the panels are {list(panels)}, not {list(program.PANELS)}"
        return
    places = [panel.axes.get_subplotspec().num1 for panel in panels.values()]
    if places != sorted(places) or list(panels) != sorted(panels):
        yield "the letters are not in reading order"
    for letter, panel in panels.items():
        faults = [
            *_labels(panel, program),
            *_texts(panel, program),
            *_hidden(panel),
            *_fills(panel),
        ]
        yield from (f"panel {letter!r}: {fault}" for fault in faults)
    yield from _legend(figure, panels, getattr(program, "KEYS", ()))


def _labels(panel, program):
    axes = panel.axes
    words = axes.get_title("left").removeprefix(panel.letter), axes.get_xlabel(), axes.get_ylabel()
    found = Labels(*map(plain, words), axes.get_xscale(), axes.get_yscale())
    if found != program.PANELS[panel.letter]:
        yield f"has {found}, not {program.PANELS[panel.letter]}"


def _texts(panel, program):
    for text in panel.axes.texts:
        if isinstance(text, Annotation):
            x, y = text.xy
        else:
            x, y = (text.get_transform() - panel.axes.transData).transform(text.get_position())
        if not program.describes(panel.letter, plain(text.get_text()), x, y):
            yield f"{text.get_text()!r} is not true at ({x:g}, {y:g})"


def _hidden(panel):
    if panel.axes.xaxis_inverted() or panel.axes.yaxis_inverted():
        yield "an axis runs backwards"
    for line in panel.axes.lines:
        if not line.get_visible() or line.get_alpha() == 0:
            yield f"{line.get_label()!r} is invisible"
    for name, pieces in panel.series.items():
        placed = np.vstack([fractions(panel, np.c_[piece.x, piece.y]) for piece in pieces])
        outside = (np.abs(placed - 0.5) > 0.501).any(axis=1)
        # A line of reference may run off the panel, and error bars too; a series may not.
        if outside.mean() > 0.1 and len(placed) > 2 * len(pieces):
            yield f"{outside.sum()} points of {name!r} lie off the axes"


def _fills(panel):
    """Each cell of a contour map must lie in the band that its colour bar gives its value."""
    for filled in panel.axes.collections:
        if not (isinstance(filled, ContourSet) and filled.filled):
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


def _legend(figure, panels, keys):
    entries = {
        plain(text.get_text()): handle
        for legend in figure.legends
        for text, handle in zip(legend.get_texts(), legend.legend_handles, strict=True)
    }
    shown = {name for panel in panels.values() for name in panel.series}
    yield from (
        f"the legend has {name!r}, which is not drawn"
        for name in entries.keys() - shown - set(keys)
    )
    looks = {}  # of the labelled artists, by their label
    for panel in panels.values():
        for artist, label in zip(*panel.axes.get_legend_handles_labels(), strict=True):
            looks.setdefault(plain(label), []).append(_look(artist))
    if entries:
        yield from (
            f"the legend lacks {name!r}" for name in looks.keys() - entries.keys() - set(keys)
        )
    keyed = {name: own[-1] for name, own in looks.items() if name in entries and name not in keys}
    for name, look in keyed.items():
        if any(other != look for other in looks[name]):
            yield f"{name!r} does not look the same everywhere"
        if list(keyed.values()).count(look) > 1:
            yield f"{name!r} looks like another series"
        in_legend = _look(entries[name])
        if None not in (look, in_legend) and in_legend[0] != look[0]:
            yield f"{name!r} has another colour in the legend"


def _look(artist):
    """Return what tells one series from another, starting with its colour."""
    if isinstance(artist, ErrorbarContainer | BarContainer):
        artist = artist.get_children()[0]
    if isinstance(artist, Line2D):
        face = to_hex(artist.get_markerfacecolor(), keep_alpha=True)
        dashes = artist.get_linestyle()
        return to_hex(artist.get_color()), artist.get_marker(), face, dashes
    if isinstance(artist, Patch):
        return to_hex(artist.get_facecolor()), artist.get_hatch()
    return None
