"""Checking that the legend, and the names written beside lines, lead to the right series."""

from itertools import combinations

import numpy as np
from matplotlib.text import Annotation

from patchselect.audit._series import plain
from tests.independent.expected import Key
from tests.independent.looks import (
    differ_in_greyscale,
    legend_entries,
    look_of,
    on_white,
    without_colour,
)


def is_name_of_a_line(text):
    """Return whether a text stands beside a point with no arrow, as a line's name does."""
    return isinstance(text, Annotation) and text.arrow_patch is None


def faults_in_keys(figure, panels, program):
    """Yield each series that a reader cannot identify, or would take for another."""
    listed = [entry for legend in figure.legends for entry in legend_entries(legend)]
    entries = dict(listed)
    if not len(entries) == len(listed) == sum(len(each.get_texts()) for each in figure.legends):
        yield "the legend repeats an entry, or has one that is not understood"
    keys = {name: Key(name) for name in entries} | getattr(program, "KEYS", {})
    for name, key in keys.items():
        yield from _faults_in_entry(name, entries.get(name), key, panels.values())

    in_legend = {series for name in entries for series in keys[name].all_series}
    for letter, panel in panels.items():
        beside = dict(_names_beside_lines(panel))
        faults = [fault for fault in beside.values() if fault]
        known = in_legend | set(beside) | set(getattr(program, "UNNAMED", ()))
        faults += [
            f"nothing tells the reader what {name!r} is"
            for name, pieces in panel.series.items()
            if name not in known and pieces[0].kind != "map"
        ]
        keyed = [name for name in panel.series if name in entries and name not in beside]
        faults += [
            f"{one!r} and {other!r} look alike in greyscale"
            for one, other in combinations(keyed, 2)
            if not differ_in_greyscale(entries[one], entries[other])
        ]
        yield from (f"panel {letter!r}: {fault}" for fault in faults)


def _faults_in_entry(name, look, key, panels):
    if look is None:
        yield f"the legend lacks {name!r}"
        return
    artists = {
        each for panel in panels for series in key.all_series for each in _drawn(panel, series)
    }
    if not artists:
        yield f"the legend has {name!r}, which is not drawn"
    compared = {"all": frozenset, "shape": without_colour, "colour": _colours}[key.shares]
    if any(compared(look_of(artist)) != compared(look) for artist in artists):
        yield f"{name!r} does not look as it does in the legend"


def _colours(look):
    return {colour for part in look for colour in part.colours}


def _drawn(panel, name):
    """Return the artists of a series, or else those with this name that hold no source data."""
    named = [each for each in panel.axes.collections if each.get_gid() == name]
    return [piece.artist for piece in panel.series.get(name, ())] or named


def _names_beside_lines(panel):
    """Yield the series that each name stands beside, with what is wrong with that, if anything."""
    texts = list(filter(is_name_of_a_line, panel.axes.texts))
    for text in texts:
        words = plain(text.get_text())
        # A series' name may say more than fits beside it, as in "rA = 1, species 2 lost".
        meant = [
            name
            for name in panel.series
            if words in (name, name.removesuffix(" (added)"), *name.split(", "))
            if panel.series[name][-1].kind in ("line", "markers")
        ]
        meant = [words] if words in meant else meant
        if len(meant) != 1:
            yield words, f"{words!r} is not the name of one series"
            continue
        piece = panel.series[meant[0]][-1]
        end = panel.axes.transData.transform((piece.x[-1], piece.y[-1]))
        box, point = text.get_window_extent(), panel.axes.figure.dpi / 72
        gap = np.hypot(box.x0 - end[0], (box.y0 + box.y1) / 2 - end[1]) / point
        is_in_order = all(
            (other.xy[1] - text.xy[1]) * (other.get_window_extent().y0 - box.y0) >= 0
            for other in texts
        )
        has_colour = on_white(text.get_color()) in _colours(look_of(piece.artist))
        is_right = np.allclose(text.xy, (piece.x[-1], piece.y[-1])) and gap < 20 and is_in_order
        yield meant[0], "" if is_right and has_colour else f"{words!r} is not beside its series"
