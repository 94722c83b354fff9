"""Setting a figure's source data against what its second implementation expects."""

from collections import defaultdict

import numpy as np

from patchselect.comparison.gaps import measure
from patchselect.comparison.traces import fractions, traces
from tests.independent.expected import Cell, OnCurve, Point, Verticals


def faults_in_numbers(data, panels, expected, checked):
    """Yield each disagreement. `checked` are the series that the program checks by itself."""
    drawn = dict(list(data.groupby(["panel", "series"])))
    groups = defaultdict(list)
    for each in expected:
        groups[each.panel, each.series, type(each)].append(each)
    known = {key[:2] for key in groups} | set(checked)
    yield from (f"{key}: nothing checks this series" for key in drawn.keys() - known)
    yield from (f"{key}: is not drawn" for key in known - drawn.keys())
    for (letter, name, form), members in groups.items():
        if (letter, name) in drawn:
            found = _CHECKS[form](drawn[letter, name], members, panels[letter])
            yield from (f"{(letter, name)}: {fault}" for fault in found)


def _close(drawn, expected, tolerance=0.0):
    """Compare, allowing for the source data's six digits, which are rounded twice."""
    slack = tolerance + 2e-5 * abs(expected) + 1e-9
    return (np.abs(drawn - expected) <= slack) | (np.isnan(drawn) & np.isnan(expected))


def _points(rows, points, panel):
    by_x = defaultdict(list)
    for point in points:
        by_x[point.x].append(point)
    for x, here in by_x.items():
        drawn = rows[_close(rows.x, x)]
        fits = np.array([_fits(drawn, point) for point in here if not np.isnan(point.y)], bool)
        fits = fits.reshape(len(fits), len(drawn))
        if not (fits.any(axis=0).all() and fits.any(axis=1).all()):
            wanted = [(point.y, point.tolerance, point.se) for point in here]
            yield f"at x = {x:g}, (y, se) is {drawn[['y', 'se']].to_numpy().tolist()}, not {wanted}"


def _fits(drawn, point):
    has_bar = drawn.se.isna() if point.se is None else drawn.se.between(*point.se)
    return _close(drawn.y, point.y, point.tolerance) & has_bar


def _cells(rows, cells, panel):
    x, y, value = rows[["x", "y", "value"]].to_numpy().T
    for cell in cells:
        drawn = value[_close(x, cell.x) & _close(y, cell.y)]
        if not (drawn.size and _close(drawn, cell.value, cell.tolerance).all()):
            yield f"at ({cell.x:g}, {cell.y:g}) the value is {drawn.tolist()}, not {cell.value:g}"


def _curve(rows, places, panel):
    (trace,) = (each for each in traces(panel) if each.name == places[0].series)
    placed = fractions(panel, [(place.x, place.y) for place in places])
    for place, gap in zip(
        places, measure(trace, placed, np.zeros(len(places)), 0).gap, strict=True
    ):
        if not gap <= place.tolerance:
            yield f"passes ({place.x:g}, {place.y:g}) at {gap:.2%} of the axes"


def _verticals(rows, expected, panel):
    (lines,) = expected
    drawn, wanted = np.unique(rows.x), np.sort(lines.x)
    upright = len(rows) == 2 * len(wanted) and len(drawn) == len(wanted)
    if not (upright and _close(drawn, wanted, lines.tolerance).all()):
        yield f"stands at {drawn.tolist()}, not {wanted.tolist()}"


_CHECKS = {Point: _points, Cell: _cells, OnCurve: _curve, Verticals: _verticals}
