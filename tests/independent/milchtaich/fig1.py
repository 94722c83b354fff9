"""Figure 1: the habitat graphs of our two communities.

Species stand evenly along y = 1 and habitats along y = 0. The tied community has many ideal free
distributions, so its widths are turned back into numbers, which must be one of them.
"""

import numpy as np
from scipy.sparse.csgraph import connected_components

from tests.independent.expected import Labels
from tests.independent.milchtaich.model import ideal_free, shortfall

QUALITY = {
    "A": np.array([[10, 9, 3, 2, 1], [4, 10.5, 8, 1, 2], [2, 1, 3, 9, 7.5], [1, 3, 2, 4, 11]]),
    "B": np.array([[10, 9, 3, 2], [8, 7, 6.5, 1], [2, 1, 9, 8]]),
}
POPULATION = {"A": np.array([6, 5, 7, 2]), "B": np.array([4, 7, 4])}
PANELS = {"A": Labels("Generic: no cycle", "", ""), "B": Labels("Tied: a cycle", "", "")}
PLAIN, ON_CYCLE = "Occurs in", "Edge on a cycle"
CHECKED = [("A", PLAIN), ("B", PLAIN), ("B", ON_CYCLE)]
SHAPES = {"A": (2, 0), "B": (1, 4)}  # the caption's components, and edges that lie on a cycle
ROUNDING = 1e-4  # of numbers that are recovered from widths with six digits


def expected():
    return []  # An edge is a pair of points with a width, which only `check` can test.


def vertices(panel):
    """Return the number on each vertex by its place, with the species first."""
    return {
        (round((k + 0.5) / count, 5), y): k + 1
        for y, count in zip((1, 0), QUALITY[panel].shape, strict=True)
        for k in range(count)
    }


def describes(panel, text, x, y):
    return text == str(vertices(panel).get((round(x, 5), round(y, 5))))


def components(edges):
    s, h = edges.shape
    graph = np.block([[np.zeros((s, s)), edges], [np.zeros((h, s + h))]])
    return connected_components(graph, directed=False)[0]


def series_of_edges(edges):
    """An edge lies on a cycle if the graph does not fall further apart without it."""
    names = {}
    for i, j in np.argwhere(edges).tolist():
        without = edges.copy()
        without[i, j] = False
        names[i + 1, j + 1] = ON_CYCLE if components(without) == components(edges) else PLAIN
    return names


def check(data, figure):
    for panel, axes in zip(PANELS, figure.axes, strict=True):
        faults = [*_edges(panel, data[data.panel == panel]), *_words(panel, axes)]
        yield from (f"panel {panel!r}: {fault}" for fault in faults)


def _edges(panel, rows):
    quality, population = QUALITY[panel], POPULATION[panel]
    solved = ideal_free(quality, 1, population)
    best = shortfall(solved, quality, 1) < 1e-9
    wanted = series_of_edges(best)
    assert (components(best), list(wanted.values()).count(ON_CYCLE)) == SHAPES[panel]

    tops, bottoms = rows[rows.y == 1], rows[rows.y == 0]
    labels = [
        [vertices(panel).get((round(x, 5), y), 0) for x, y in zip(ends.x, ends.y, strict=True)]
        for ends in (tops, bottoms)
    ]
    pairs = list(zip(*labels, strict=False))
    drawn = sorted(zip(pairs, tops.series, strict=False))
    if drawn != sorted(wanted.items()) or len(rows) != 2 * len(wanted):
        yield f"the edges are {drawn}, not {wanted}"
        return

    # A line is 1 point wide, and 3 more in proportion to its numbers over the panel's greatest.
    shares = np.zeros(quality.shape)
    shares[tuple(np.transpose(pairs) - 1)] = (tops.value - 1) / 3
    numbers = shares * population.sum() / shares.sum()
    # With the right edges, these two sums make the numbers ideal and free. On a tree they fix them.
    if not (
        np.allclose(numbers.sum(axis=1), population, 0, ROUNDING)
        and np.allclose(numbers.sum(axis=0), solved.sum(axis=0), 0, ROUNDING)
        and numbers[best].min() > ROUNDING
        and abs(shares.max() - 1) < ROUNDING
    ):
        yield f"the widths stand for {numbers.round(3).tolist()}, which is not ideal and free"


def _words(panel, axes):
    written = sorted(tuple(np.round(text.get_position(), 5).tolist()) for text in axes.texts)
    if written != sorted(vertices(panel)):
        yield f"the numbers stand at {written}, and not once on each vertex"
    ticks = {tick.get_position()[1]: tick.get_text() for tick in axes.get_yticklabels()}
    if ticks != {1: "Species", 0: "Habitats"}:
        yield f"the rows are labelled {ticks}"
    if not all(axes.viewLim.contains(*place) for place in vertices(panel)):
        yield "a vertex lies off the axes"
