"""Model 1: the sink mortalities of species 2 at which one species or the other is lost."""

import numpy as np
from scipy.optimize import brentq

from tests.independent.schmidt import model
from tests.independent.schmidt.sampling import drawn, stored

GROWTH, CAPACITY, SIGMA = (1.0, 1.2, 1.5), 1000.0, 0.4
MORTALITY = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95]
AXES = "Sink mortality of species 1, -r1B", "Sink mortality of species 2, -r2B"
RUNS, LONG_RUNS = 100, 20
RESOLUTION = 5e-4  # of the bisection below


def community(growth, competition, first, second):
    r = np.array([[growth, -first], [growth, -second]])
    return r, np.array([[CAPACITY, np.inf]] * 2), np.array(competition)


def boundary(growth, competition, first, species, years):
    """Bisect on the paper's criterion. Species 1 is lost below its boundary, and 2 above."""
    low, high = 0.0, first  # species 2 cannot persist without an advantage in the sink
    while high - low > 2 * RESOLUTION:
        second = (low + high) / 2
        both = community(growth, competition, first, second)
        density = model.history(both, years, model.ess(both, years, (1.0, 1.0)))[0]
        is_lost = density[-model.WINDOW :, species].mean() < model.EXTINCT
        low, high = (second, high) if is_lost == (species == 0) else (low, second)
    return (low + high) / 2


def long_boundary(growth, competition, first, species, years):
    """Return the mortality at which a species just fails to invade, or zero if it always can."""

    def rate(second):
        return model.invasion_rate(community(growth, competition, first, second), years, species)

    if species == 0 and rate(RESOLUTION) > 0:
        return 0.0
    return brentq(rate, RESOLUTION, first, xtol=RESOLUTION / 2)


def runs(growth, competition, species):
    """Return the boundaries of the paper's runs and of long ones, each as [run, mortality]."""

    def repeat(find, generations, count):
        draws = (model.draw_years(SIGMA, generations, run) for run in range(count))
        return np.array(
            [[find(growth, competition, m, species, years) for m in MORTALITY] for years in draws]
        )

    return repeat(boundary, 2000, RUNS), repeat(long_boundary, 20_000, LONG_RUNS)


def check_region_name(name, panel, text, x, y):
    """Whether a region's name is true at (x, y) for every growth rate, in short and long runs."""
    every = stored(name)["series"]  # in Figure 1, each of the two boundaries has a panel
    series = [each for each in every if name == "fig1" or each["panel"] == panel]
    lower, upper = (
        [
            np.interp(x, MORTALITY, each[kind])
            for each in series
            for kind in ("mean", "long")
            if species in each["series"].lower()
        ]
        for species in ("species 1", "species 2")
    )
    return {
        "Species 1 excluded": 0 < y < min(lower),
        "Coexistence": max(lower) < y < min(upper),
        "Species 2 excluded": y > max(upper),
    }.get(text, False)


def check_band(data, band, lower, upper):
    """Yield a fault unless an area joins two boundaries. Each is a (panel, series)."""
    outline, *edges = (
        set(drawn(data, *each)[["x", "y"]].itertuples(index=False)) for each in (band, lower, upper)
    )
    if outline != edges[0] | edges[1]:
        yield f"{band} does not join the two boundaries"
