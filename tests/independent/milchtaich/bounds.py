"""Our figure of generalism and overlap. The same random communities are drawn, and solved anew.

Both measures are ratios of whole numbers, so no tolerance is needed.
"""

from collections import Counter
from fractions import Fraction

import numpy as np
from matplotlib.colors import to_hex

from tests.independent.expected import Cell, Key, Labels, Point
from tests.independent.milchtaich.model import ideal_free

SIZES, OTHER_SIZE, COMMUNITIES, TOTAL, SEED = (2, 3, 4, 6, 8, 11, 14), 6, 20, 60, 0
PANELS = {
    "A": Labels("At most 1/s", "Number of species, s", "Average generalism, Gen"),
    "B": Labels("At most 1/h", "Number of occupied habitats, h", "Average overlap, Ovr"),
}
COUNTS = {"1 community": 1, "5 communities": 5, "10 communities": 10, "20 communities": 20}
KEYS = dict.fromkeys(COUNTS, Key("Communities", shares="colour"))  # `check` tests their sizes


def occurrences(s, h, case):
    """Return which species live in which of the occupied habitats, by the README's recipe."""
    rng = np.random.default_rng([SEED, s, h, case])
    population = rng.uniform(0.2, 1.8, s) * TOTAL / s
    quality, slope = rng.uniform(2, 10, (s, h)), rng.uniform(0.2, 1, (s, h))
    occurs = ideal_free(quality, slope, population) > 1e-9
    return occurs[:, occurs.any(axis=0)]


def generalism(occurs):
    s, h = occurs.shape
    return s, sum(Fraction(int(used) - 1, h - 1) for used in occurs.sum(axis=1)) / s


def overlap(occurs):
    s, h = occurs.shape
    return h, sum(Fraction(int(held) - 1, s - 1) for held in occurs.sum(axis=0)) / h


def expected():
    cases = [(size, case) for size in SIZES for case in range(COMMUNITIES)]
    dots = {
        "A": Counter(generalism(occurrences(s, OTHER_SIZE, case)) for s, case in cases),
        "B": Counter(overlap(occurrences(OTHER_SIZE, h, case)) for h, case in cases),
    }
    for panel, counts in dots.items():
        for (x, y), count in counts.items():
            yield Cell(panel, "Communities", x, float(y), count)
        for x in np.linspace(min(SIZES), max(SIZES), 200):
            yield Point(panel, "Bound", x, 1 / x)  # Eqs. 3 and 5


def check(data, figure):
    """No dot may be drawn besides those expected, and the legend's dots must be like them."""
    for panel, dots in data[data.series == "Communities"].groupby("panel"):
        if not np.isclose(dots.value.sum(), len(SIZES) * COMMUNITIES):
            yield f"the dots of panel {panel} stand for {dots.value.sum():g} communities"
    (legend,) = figure.legends
    entries = zip(legend.get_texts(), legend.legend_handles, strict=True)
    areas = {text.get_text(): handle.get_markersize() ** 2 for text, handle in entries}
    for name, count in COUNTS.items():
        if not np.isclose(areas.get(name, 0), count * areas["1 community"]):
            yield f"the legend's dot for {name!r} is missing or has the wrong area"
    colours = {to_hex(handle.get_color()) for handle in legend.legend_handles[1:]}
    colours |= {to_hex(axes.collections[0].get_facecolor()[0]) for axes in figure.axes}
    if len(colours) > 1:
        yield f"the dots and their legend have the colours {sorted(colours)}"
