"""How often `fit`'s 95% intervals hold the truth: `python -m benchmarks.coverage`."""

import sys
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

import numpy as np
import pandas as pd

from patchselect import Community, InputError, fit, solve


class Kind(NamedTuple):
    """Ricker patches, whose values are drawn uniformly from these ranges, and their counts."""

    rate: tuple[float, float] = (0.3, 0.9)
    deviation: tuple[float, float] = (0.15, 0.5)  # of the noise in log growth
    error: tuple[float, float] = (0, 0)  # the standard deviation of a log count
    capacity: tuple[float, float] = (300, 700)
    is_sparse: bool = False  # Poisson counts, a fifth of them missing
    is_mixing: bool = False  # individuals move freely, and growth is measured


SLOW = Kind(rate=(0.05, 0.25), deviation=(0.08, 0.2))
KINDS = {
    "Quick regulation": Kind(),
    "Quick, with counting error": Kind(error=(0.3, 0.3)),
    "Slow regulation": SLOW,
    "Slow, with counting error": SLOW._replace(error=(0.3, 0.3)),
    "Counts near 5, a fifth missing": Kind(capacity=(3, 7), is_sparse=True),
    "Mixing, with growth measured": Kind(is_mixing=True),
    "Constant, with uneven error": Kind(deviation=(0, 0), error=(0.05, 0.5)),
}
SIZES = [(10, 5), (10, 50), (20, 20), (30, 5), (30, 50)]  # years and patches


def simulated(kind, years, patches, seed):
    """Return a census, the true ESS, and the true effect of noise."""
    rng = np.random.default_rng([seed, years, patches])
    rate, deviation, error, capacity = (rng.uniform(*ends, patches) for ends in kind[:4])
    correlation = rng.uniform(0, 0.5)
    correlations = correlation + (1 - correlation) * np.eye(patches)
    noises = deviation * rng.multivariate_normal(np.zeros(patches), correlations, 60 + years)
    abundance, rows = capacity, []
    for noise in noises:
        growth = rate * (1 - abundance / capacity) + noise
        rows.append([abundance, growth])
        abundance = abundance * np.exp(growth)
        if kind.is_mixing:
            abundance = abundance.sum() * capacity / capacity.sum()
    counts, growth = np.transpose(rows[60:], (1, 0, 2))
    counts = counts * rng.lognormal(-(error**2) / 2, error, counts.shape)
    if kind.is_sparse:
        counts = np.where(rng.random(counts.shape) < 0.2, np.nan, rng.poisson(counts))
    year, patch = np.indices(counts.shape).reshape(2, -1)
    census = pd.DataFrame(
        {"year": year, "patch": patch, "count": counts.ravel(), "local": growth.ravel()}
    )
    parameters = [rate + deviation**2 / 2], [[-rate / capacity]]
    truth = solve(Community(*parameters, np.outer(deviation, deviation) * correlations)).strategy[0]
    return census, truth, truth - solve(Community(*parameters)).strategy[0]


def trial(kind, years, patches, seed, resamples=200):
    """Return a row for each patch that was fitted.

    It says whether the intervals hold the share, hold the effect of noise, and exclude no effect.
    """
    census, truth, effect = simulated(kind, years, patches, seed)
    how = {"growth": "local"} if kind.is_mixing else {"isolated": True}
    try:
        found = fit(census, **how, resamples=resamples)
    except InputError:
        return np.zeros((0, 3), bool)
    kept = [int(name) for name in found.patches]
    total = truth[kept].sum()  # shares are of the patches that were fitted

    def holds(interval, value):
        return (interval[0] <= value) & (value <= interval[1])

    held = holds(found.interval, truth[kept] / total), holds(found.effect_interval, effect[kept])
    return np.column_stack([*held, ~holds(found.effect_interval, 0)])


def main(fewest_intervals="400"):
    print("| Census |", " | ".join(f"{years} x {patches}" for years, patches in SIZES), "|")
    print("| --- " * (len(SIZES) + 1) + "|", flush=True)
    with ProcessPoolExecutor() as pool:
        for name, kind in KINDS.items():
            cells = []
            for years, patches in SIZES:
                seeds = range(max(25, int(fewest_intervals) // patches))
                jobs = [pool.submit(trial, kind, years, patches, seed) for seed in seeds]
                rates = np.vstack([job.result() for job in jobs]).mean(axis=0)
                cells.append(" / ".join(f"{100 * rate:.0f}" for rate in rates))
            print(f"| {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
