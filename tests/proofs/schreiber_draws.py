"""Random landscapes for the checks of Schreiber (2012), spread over orders of magnitude."""

import numpy as np
from scipy.linalg import block_diag

from patchselect.community import Community, solve


def sizes(rng, count=None, decades=2):
    return 10 ** rng.uniform(-decades, decades, count)


def signed(rng, count=None):
    return rng.choice([-1, 1], count) * sizes(rng, count)


def shares(rng, patches):
    weights = sizes(rng, patches, decades=1.5)
    return weights / weights.sum()


def covariance(rng, patches, singular=True):
    """Correlations of both signs, which are sometimes perfect if `singular`."""
    factors = rng.normal(size=(patches, rng.integers(1 if singular else patches, patches + 3)))
    factors *= np.sqrt(sizes(rng, patches) / (factors**2).sum(axis=1))[:, None]
    return factors @ factors.T


def independent(rng, patches):
    """Uncorrelated patches, some of which are constant."""
    return np.diag(sizes(rng, patches) * (rng.random(patches) > 0.15))


def equally_correlated(patches, variance, rho):
    return variance * (rho + (1 - rho) * np.eye(patches))


def identical_patches(rng):
    """The number of patches, their variance and their correlation, which may be at its least."""
    k = rng.integers(2, 5)
    least = -1 / (k - 1)
    return k, sizes(rng), rng.choice([least, 0.999, rng.uniform(least, 1)], p=[0.15, 0.15, 0.7])


def community(rng, growth, sigma, crowding=None):
    """One species with linear growth. Crowding is b / K, and is drawn if it is not given."""
    crowding = sizes(rng, len(sigma)) if crowding is None else crowding
    ones = np.ones(len(sigma))
    return Community([growth * ones], [[-crowding * ones]], sigma)


def ess(rng, growth, sigma, crowding=None):
    return solve(community(rng, growth, sigma, crowding))


def persisting(rng, p, sigma):
    """Growth rates of either sign with which the strategy p grows when rare."""
    growth = signed(rng, len(p))
    return growth - p @ growth + p @ sigma @ p / 2 + sizes(rng)


def fully_occupied(rng, sigma):
    """The ESS of a landscape in which every patch is used. Some may be sinks."""
    for _ in range(200):
        found = ess(rng, sigma.diagonal() / 2 + signed(rng, len(sigma)), sigma)
        if found.local_abundance.min() > 0:
            return found
    raise AssertionError("no landscape was fully occupied")


def regions(rng):
    """Regions of two and three like patches: sizes, variances, correlations and the ESS."""
    k, variance = np.array([2, 3]), sizes(rng, 2)
    rho = np.where(rng.random(2) < 0.15, 1, rng.uniform(-1 / (k - 1), 1))
    sigma = block_diag(*map(equally_correlated, k, variance, rho))
    least_variance = 1 / (k / (variance * (1 + rho * (k - 1)))).sum()
    return k, variance, rho, ess(rng, least_variance / 2 * (1 + sizes(rng)), sigma, sizes(rng))
