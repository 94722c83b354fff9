"""Figure 6: the coESS of two competitors as a portfolio of patches."""

from functools import cache

import numpy as np
from matplotlib.colors import same_color

from tests.independent.coess.model import TOLERANCE, coess, competition
from tests.independent.expected import Labels, OnCurve, Point

PANELS = {
    "A": Labels("Growth when rare", "Patch, ell", "Stochastic growth, ri^ell - sigma^2ell / 2"),
    "B": Labels("The coESS", "Patch, ell", "Share of the species, pi^ell"),
    "C": Labels("Species 1: patches and portfolios", "Variance, V", "Mean growth rate, M"),
    "D": Labels("Species 2: patches and portfolios", "Variance, V", "Mean growth rate, M"),
}
GROWTH = np.array(
    [
        [1.4, 1.3, 1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5],
        [0.6, 0.5, 0.8, 0.7, 1.0, 0.9, 1.2, 1.1, 1.4, 1.3],
    ]
)
VARIANCE = np.array([1.6, 0.8, 1.2, 0.6, 1.4, 1.0, 0.7, 1.5, 0.9, 1.8])
FRONTIER, ZERO_GROWTH = "Efficient frontier", "Zero stochastic growth, M = V/2"


@cache
def at_coess():
    """Return the shares and the local mean growth rates."""
    community = competition(GROWTH, VARIANCE, 0.01)
    p, x = coess(community, GROWTH / GROWTH.sum(axis=1, keepdims=True))
    return p, community.mu(p * x[:, None])


def frontier(mu, points):
    """Return V and M along the efficient frontier, from the least variance to the best patch.

    With independent patches, Lagrange's condition for the least variance at a given mean makes each
    share proportional to (mu - c) / variance, or zero if that is negative. We vary c.
    """
    c = mu.max() - np.geomspace(1e6, 0.01, points)
    p = np.maximum(mu - c[:, None], 0) / VARIANCE
    p /= p.sum(axis=1, keepdims=True)
    return p**2 @ VARIANCE, p @ mu


def expected():
    for i, (panel, p, mu) in enumerate(zip("CD", *at_coess(), strict=True)):
        for patch, v in enumerate(VARIANCE):
            yield Point("A", f"Species {i + 1}", patch + 1, GROWTH[i, patch] - v / 2)
            yield Point("B", f"Species {i + 1}", patch + 1, p[patch], TOLERANCE)
            yield Point(panel, f"Patches, species {i + 1}", v, mu[patch], TOLERANCE)
        v = p**2 @ VARIANCE
        yield Point(panel, "coESS", v, p @ mu, TOLERANCE)
        yield from (OnCurve(panel, ZERO_GROWTH, x, x / 2, 1e-5) for x in (0, v, 2 * v))
        # The default tolerance allows for the straight pieces between the line's vertices.
        for place in zip(*frontier(mu, 200), strict=True):
            yield OnCurve(panel, FRONTIER, *place)


def check(data, figure):
    """The frontier's own vertices must be exact, and each species must keep its colour."""
    for panel, mu in zip("CD", at_coess()[1], strict=True):
        rows = data[(data.panel == panel) & (data.series == FRONTIER)]
        v, m = frontier(mu, 20_000)
        # M is rounded to six digits, and V rises up to 50 times as fast.
        if np.abs(np.interp(rows.y, m, v) - rows.x).max() > 1e-4 or rows.y.min() < m[0] - 1e-5:
            yield f"a point of the frontier in panel {panel} is not efficient"
    colours = {line.get_label(): line.get_color() for axes in figure.axes for line in axes.lines}
    for i in 1, 2:
        if not same_color(colours[f"Species {i}"], colours[f"Patches, species {i}"]):
            yield f"the patches of species {i} do not have its colour"
