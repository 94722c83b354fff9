"""Model 2: the shares and densities at the ESS, against noise."""

from typing import NamedTuple

import numpy as np
from scipy import stats

from tests.independent.expected import Point
from tests.independent.schmidt import model, sampling

SIGMA = [round(0.05 * step, 2) for step in range(13)]
NOISE = "Environmental stochasticity, sigma"
SHARE, DENSITY = "ESS share in habitat A, p", "Mean population density, N"
RUNS, LONG_RUNS = 1000, 60
# Both searches fix a share to 1e-4, and so a density of about 1,000 to 0.1.
RESOLUTION = {"share": 2e-4, "density": 0.2}
EXTINCT, SHADED = "Species 2, extinct", "Species 2 is extinct"


class Runs(NamedTuple):
    """Each is an array of [run, sigma, species]."""

    share: np.ndarray
    density: np.ndarray


def repeat(community, sigmas, generations, count, window):
    found = np.empty((2, count, len(sigmas), 2))
    for run, level in np.ndindex(count, len(sigmas)):
        years = model.draw_years(sigmas[level], generations, run)
        p = model.ess(community, years, (1.0, 0.0))
        found[:, run, level] = p, model.history(community, years, p)[0][-window:].mean(0)
    return Runs(*found)


def runs(community, sigmas):
    """Return the paper's runs, and long ones, whose density is averaged after the burn-in."""
    return (
        repeat(community, sigmas, 1200, RUNS, model.WINDOW),
        repeat(community, sigmas, 40_000, LONG_RUNS, 40_000 - model.BURN_IN),
    )


def expect(name, sigmas, short, long, measure, panel="", **more):
    series = {
        (panel, f"Species {i + 1}"): (
            getattr(short, measure)[..., i],
            getattr(long, measure)[..., i],
        )
        for i in (0, 1)
    }
    yield from sampling.expect(name, sigmas, series, RESOLUTION[measure], **more)


def extinctions(sigmas, short, measure, panel=""):
    """Yield the marks of species 2's extinction, except where most of 10 runs may go either way."""
    lost = (short.density[..., 1] < model.EXTINCT).mean(0)
    chances = stats.binom.sf(sampling.RUNS // 2, sampling.RUNS, lost)
    values = getattr(short, measure)[..., 1]
    marks = sampling.points(panel, EXTINCT, sigmas, values, sampling.RUNS, RESOLUTION[measure])
    for mark, chance in zip(marks, chances, strict=True):
        if chance > 1 - sampling.POOLED_RISK:
            yield mark
        elif chance < sampling.POOLED_RISK:
            yield Point(panel, EXTINCT, mark.x, np.nan)


def check_extinctions(data, panel):
    marks, points, shaded = (
        set(sampling.drawn(data, panel, series)[["x", "y"]].itertuples(index=False))
        for series in (EXTINCT, "Species 2", SHADED)
    )
    if not marks <= points:
        yield "a mark of extinction is not on a point of species 2"
    if {x for x, _ in shaded} != {min(marks)[0], max(marks)[0]}:
        yield "the shading does not cover the noise at which species 2 is extinct"


def check_shaded_name(text, x):
    """Return whether a text says that species 2 is extinct, where its long runs are."""
    summary = sampling.stored("fig6")
    return text == SHADED and np.interp(x, summary["x"], summary["series"][1]["long"]) < 1
