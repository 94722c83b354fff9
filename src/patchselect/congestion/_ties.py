"""Whether ties let species trade places without changing any habitat's congestion."""

import numpy as np

from patchselect.core._imports import import_late
from patchselect.core.arguments import Array


def spread_over_ties(abundance: Array, tight: Array, weight: Array) -> tuple[Array, bool]:
    """Return the distribution, and whether there are others with the same congestion.

    `tight` is true for each species' best habitats. If there are other distributions, the one
    returned uses every species-habitat pair that any of them uses, so its graph shows the cycles
    that make the trade possible.
    """
    if tight.sum() == np.count_nonzero(abundance):
        return abundance, False
    sparse, linprog = import_late("scipy.sparse"), import_late("scipy.optimize").linprog
    rows, columns = np.nonzero(tight)
    now, (s, h), pairs = abundance[tight], tight.shape, np.arange(len(rows))
    heaviest = np.where(tight, weight, 0).max(axis=0)[columns]
    entries = np.append(np.ones(len(rows)), weight[tight] / np.where(heaviest > 0, heaviest, 1))
    places = np.append(rows, s + columns), np.append(pairs, pairs)
    totals = sparse.csc_array((entries, places), shape=(s + h, len(rows)))
    # A trade keeps every total unchanged and takes nothing from an unused pair. The first unit that
    # it adds to each unused pair is a separate variable, and their sum is maximised.
    unused = np.flatnonzero(now == 0)
    found = linprog(
        np.append(np.zeros(len(now)), -np.ones(len(unused))),
        A_eq=sparse.hstack([totals, totals[:, unused]]),
        b_eq=np.zeros(s + h),
        bounds=[(None if amount else 0, None) for amount in now] + [(0, 1)] * len(unused),
    )
    if not found.success or found.fun > -0.5:
        return abundance, False
    trade = found.x[: len(now)]
    trade[unused] += found.x[len(now) :]
    trade[np.abs(trade) < 1e-9] = 0.0
    spread = abundance.copy()
    # Half of the largest possible trade leaves every pair that was in use still in use.
    largest = (now[trade < 0] / -trade[trade < 0]).min()
    spread[tight] += trade * largest / 2
    return spread, True
