"""Checking that a figure can be printed, and that every series and word in it can be seen."""

from contextlib import contextmanager
from itertools import combinations

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.container import ErrorbarContainer
from matplotlib.text import Text

from tests.independent.looks import brightness, on_white

WIDEST, SMALLEST_TEXT = 180, 7  # mm and points
# Series may coincide for part of their length, as two shares of zero do.
LEAST_SEEN = 0.3  # of a series' points


def faults_in_print(figure):
    """Yield each fault of size, and each text that is faint, cut off or under another."""
    if figure.get_figwidth() * 25.4 > WIDEST + 1e-6:
        yield f"the figure is wider than {WIDEST} mm"
    boxes = {}
    for text in _texts(figure):
        words, box = text.get_text(), Text.get_window_extent(text)  # without any arrow
        if text.get_fontsize() < SMALLEST_TEXT:
            yield f"{words!r} is under {SMALLEST_TEXT} pt"
        if (
            not text.get_visible()
            or brightness(on_white(text.get_color(), text.get_alpha())) > 0.62
        ):
            yield f"{words!r} is too faint to read"
        if not all(figure.bbox.padded(1).contains(*corner) for corner in box.corners()):
            yield f"{words!r} is cut off"
        boxes[text] = box.padded(0 if text.get_bbox_patch() else -1.5)
    for one, other in combinations(boxes, 2):
        if boxes[one].overlaps(boxes[other]):
            yield f"{one.get_text()!r} and {other.get_text()!r} collide"


def ticks_shown(axis):
    """Return the position and the label of each labelled tick within an axis's limits."""
    low, high = sorted(axis.get_view_interval())
    slack, side = 1e-9 * (high - low), "xy".index(axis.axis_name)
    labels = axis.get_ticklabels(which="both") if axis.get_visible() and axis.axes.axison else []
    ticks = ((label.get_position()[side], label) for label in labels if label.get_text())
    return [(at, label) for at, label in ticks if low - slack <= at <= high + slack]


def _texts(figure):
    texts = [text for legend in figure.legends for text in legend.get_texts()]
    for axes in figure.axes:
        texts += [*axes.texts, axes._left_title, axes.xaxis.label, axes.yaxis.label]
        texts += [label for axis in (axes.xaxis, axes.yaxis) for _, label in ticks_shown(axis)]
    return [text for text in texts if text.get_text()]


def unseen_series(panel):
    """Yield each series, or its error bars, whose removal changes too little of the picture."""
    whole, to_pixels = _picture(panel.axes), panel.axes.transData.transform
    for name, pieces in panel.series.items():
        artists = {piece.artist for piece in pieces}
        change = _change(panel.axes, whole, artists)
        is_filled = pieces[0].kind in ("area", "map", "bars")
        places = to_pixels(np.vstack([_places(piece) for piece in pieces]))
        if _share_seen(change > (0.02 if is_filled else 0.1), places, panel.axes) < LEAST_SEEN:
            yield f"{name!r} can hardly be seen"
        for piece in (each for each in pieces if isinstance(each.artist, ErrorbarContainer)):
            middle, end = (to_pixels(np.c_[piece.x, piece.y + k * piece.se]) for k in (0, 1))
            # A bar this short, in points, cannot be told from its marker.
            ends = end[(end - middle)[:, 1] * 72 / panel.axes.figure.dpi > 2.5]
            _, caps, bars = piece.artist.lines
            change = _change(panel.axes, whole, [*caps, *bars])
            if len(ends) and _share_seen(change > 0.1, ends, panel.axes) < 0.8:
                yield f"the error bars of {name!r} are hidden"


def _places(piece):
    """Return a piece's points, and for a straight line some between its ends."""
    xy = np.c_[piece.x, piece.y]
    if piece.kind == "map":
        return xy[np.isfinite(piece.value) & (piece.value != 0)]
    return np.linspace(*xy, 9) if piece.kind == "line" and len(xy) == 2 else xy


def _share_seen(is_changed, places, axes):
    """Return the share of the places, of those within the panel, that have a change nearby."""
    inside = [place for place in places if axes.bbox.padded(1).contains(*place)]
    near = (is_changed[max(0, y - 3) : y + 4, max(0, x - 3) : x + 4] for x, y in np.int_(inside))
    return np.mean([each.any() for each in near]) if inside else 0


def _change(axes, whole, artists):
    with _hidden(artists):
        return np.abs(_picture(axes) - whole).max(axis=2)


@contextmanager
def _hidden(artists):
    is_container = {each: isinstance(each, ErrorbarContainer) for each in artists}
    parts = [
        part for each in artists for part in (each.get_children() if is_container[each] else [each])
    ]
    shown = [part for part in parts if part.get_visible()]
    for part in shown:
        part.set_visible(False)
    try:
        yield
    finally:
        for part in shown:
            part.set_visible(True)


def _picture(axes):
    """Draw a panel on white, without its axes' ticks, as [y, x, colour] from the bottom left."""
    renderer = RendererAgg(*np.ceil(axes.figure.bbox.size).astype(int), axes.figure.dpi)
    with _hidden([axes.xaxis, axes.yaxis]):
        axes.draw(renderer)
    pixels = np.asarray(renderer.buffer_rgba(), np.float32)[::-1] / 255
    return 1 - pixels[..., 3:] * (1 - pixels[..., :3])
