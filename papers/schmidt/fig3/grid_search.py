"""The highest mean density of species 2 over a grid of pairs of fixed strategies, ESS or not.

This shows whether another way of searching for the ESS could give the densities of Figure 4.
"""

from dataclasses import replace

import numpy as np

from patchselect.core.results import Table, table
from patchselect.papers.schmidt.fig3.params import SEARCH_POINTS, Fig3
from patchselect.papers.schmidt.protocol import environment_of, protocol_of
from patchselect.papers.schmidt.soft_sink import competitors_of
from patchselect.two_habitat._lanes import Lanes


def highest_density(p: Fig3) -> Table:
    """Return each run's pair of shares that maximises species 2's density, at the highest noise.

    Each run has its own best pair, as it has its own ESS, and that can only raise the result.
    Density is averaged over all but the burn-in, which lessens the sampling error.
    """
    sigma = p.noise_levels()[-1]
    protocol = replace(protocol_of(p), window=p.generations - p.burn_in)
    runs = Lanes.of([(competitors_of(p), environment_of(p, sigma))], protocol)
    pairs = np.reshape(
        np.meshgrid(*(np.linspace(0, 1, points) for points in SEARCH_POINTS)), (2, -1)
    )
    replicates = np.arange(p.replicates)
    density = np.array(
        [runs[np.full(pairs.shape[1], run)].run(pairs).density[1] for run in replicates]
    )
    share_1, share_2 = pairs[:, density.argmax(axis=1)]
    return table(
        sigma=sigma,
        replicate=replicates,
        share_1=share_1,
        share_2=share_2,
        density=density.max(axis=1),
    )
