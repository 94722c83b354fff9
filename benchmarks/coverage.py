"""How often `fit`'s 95% intervals hold the true shares: `python -m benchmarks.coverage`."""

import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import product

import numpy as np
import pandas as pd

from patchselect import Community, InputError, fit, solve

KINDS = (
    "Clean counts",
    "Count error, SD 0.3 in logs",
    "Poisson counts near 5, a fifth missing",
    "A mixing population, growth measured",
)
PATCHES = 4


def simulated(kind, years, seed):
    """Return a census of random Ricker patches, and their true ESS."""
    rng = np.random.default_rng([seed, years])
    rate, deviation = rng.uniform(0.3, 0.9, PATCHES), rng.uniform(0.15, 0.5, PATCHES)
    capacity = rng.uniform(3, 7, PATCHES) * (1 if kind == KINDS[2] else 100)
    correlation = rng.uniform(0, 0.5)
    covariance = np.outer(deviation, deviation) * (
        correlation + (1 - correlation) * np.eye(PATCHES)
    )
    abundance, rows = capacity, []
    for noise in rng.multivariate_normal(np.zeros(PATCHES), covariance, 50 + years):
        growth = rate * (1 - abundance / capacity) + noise
        rows.append([abundance, growth])
        abundance = abundance * np.exp(growth)
        if kind == KINDS[3]:
            abundance = abundance.sum() * capacity / capacity.sum()
    counts, growth = np.transpose(rows[50:], (1, 0, 2))
    if kind == KINDS[1]:
        counts = counts * rng.lognormal(0, 0.3, counts.shape)
    if kind == KINDS[2]:
        counts = np.where(rng.random(counts.shape) < 0.2, np.nan, rng.poisson(counts))
    year, patch = np.indices(counts.shape).reshape(2, -1)
    census = pd.DataFrame(
        {"year": year, "patch": patch, "count": counts.ravel(), "local": growth.ravel()}
    )
    truth = solve(Community([rate + deviation**2 / 2], [[-rate / capacity]], covariance))
    return census, truth.strategy[0]


def trial(kind, years, seed, resamples=500):
    """Return whether each patch's interval holds its true share; a patch left out has none."""
    census, truth = simulated(kind, years, seed)
    how = {"growth": "local"} if kind == KINDS[3] else {"isolated": True}
    try:
        found = fit(census, **how, resamples=resamples)
    except InputError:
        return []
    own = truth[[int(name) for name in found.patches]]
    return list((found.interval[0] <= own) & (own <= found.interval[1]))


def main(replicates="100"):
    print("| Data | Years | Intervals | Coverage |\n| --- | --- | --- | --- |")
    with ProcessPoolExecutor() as pool:
        for kind, years in product(KINDS, (20, 50)):
            jobs = [pool.submit(trial, kind, years, seed) for seed in range(int(replicates))]
            held = [each for job in jobs for each in job.result()]
            print(f"| {kind} | {years} | {len(held)} | {np.mean(held):.1%} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
