"""What a reader sees of an artist: the strokes, markers and fills that tell it from others."""

from typing import NamedTuple

import numpy as np
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.container import ErrorbarContainer
from matplotlib.contour import ContourSet
from matplotlib.lines import Line2D
from matplotlib.offsetbox import DrawingArea, TextArea
from matplotlib.patches import Patch

from patchselect.audit._series import plain


class NotUnderstoodError(Exception):
    """The check cannot say how this kind of artist looks, so it cannot pass it."""


class Part(NamedTuple):
    """A stroke, a marker or a fill. Colours are as they appear on white."""

    kind: str
    shape: object  # the dashes, the marker or the hatching
    colours: tuple


def on_white(colour, alpha=None):
    *rgb, opacity = to_rgba(colour, alpha)
    return tuple(round(1 - opacity * (1 - each), 2) for each in rgb)


def brightness(colour):
    """Return how light a colour is in greyscale, from 0 to 1."""
    return float(np.dot(colour, [0.299, 0.587, 0.114]))


def look_of(artist):
    """Return the set of an artist's parts."""
    if isinstance(artist, ErrorbarContainer):
        line, _, bars = artist.lines
        return look_of(line).union(*map(look_of, bars))
    if isinstance(artist, Line2D):
        return frozenset(_parts_of_line(artist))
    if isinstance(artist, ContourSet) and not artist.filled:
        ((_, dashes),), (width,) = artist.get_linestyle(), artist.get_linewidth()
        pattern = dashes and tuple(round(each / width, 1) for each in dashes)
        return frozenset([Part("stroke", pattern, (on_white(artist.get_edgecolor()[0]),))])
    if isinstance(artist, LineCollection):
        return frozenset([Part("error bar", None, tuple(map(on_white, artist.get_edgecolor())))])
    if isinstance(artist, PathCollection):
        return frozenset([Part("marker", "dot", (on_white(artist.get_facecolor()[0]),))])
    if isinstance(artist, Patch | PolyCollection | ContourSet):
        face = np.reshape(artist.get_facecolor(), (-1, 4))[0]
        return frozenset([Part("fill", artist.get_hatch(), (on_white(face),))])
    raise NotUnderstoodError(type(artist).__name__)


def _parts_of_line(line):
    alpha = line.get_alpha()
    if line.get_linestyle() != "None":
        _, dashes = line._unscaled_dash_pattern  # the public getter calls every pattern "--"
        pattern = dashes and tuple(round(each, 1) for each in dashes)
        yield Part("stroke", pattern, (on_white(line.get_color(), alpha),))
    if line.get_marker() not in ("", "None", "none", "_"):  # "_" is the cap of an error bar
        colours = line.get_markeredgecolor(), line.get_markerfacecolor()
        yield Part("marker", line.get_marker(), tuple(on_white(each, alpha) for each in colours))


def without_colour(look):
    return {(part.kind, part.shape) for part in look}


def differ_in_greyscale(one, other):
    if without_colour(one) != without_colour(other):
        return True
    greys = (
        [brightness(c) for part in sorted(x, key=str) for c in part.colours] for x in (one, other)
    )
    return np.abs(np.subtract(*greys)).max() > 0.2


def legend_entries(legend):
    """Yield each entry's words, and the look of what is drawn beside them."""
    for box in legend.findobj():
        children = box.get_children()
        if [type(child) for child in children] == [DrawingArea, TextArea]:
            handle, text = children
            shown = [each for each in handle.get_children() if each.get_visible()]
            yield plain(text.get_text()), frozenset().union(*map(look_of, shown))
