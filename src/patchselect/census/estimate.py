"""Estimating growth, self-limitation and covariance by a Ricker regression for each patch.

Each patch's log growth is linear in its abundance. Where data are sparse, its slope and variance
are shrunk towards the pooled values for all patches, and correlations towards their mean.
"""

from typing import NamedTuple

import numpy as np

from patchselect.census.steps import Steps
from patchselect.community import Noise
from patchselect.core.arguments import Array

_POOLED_STEPS = 2.0  # the pooled variance counts as this many further steps of each patch
_MAX_PAIRWISE_PATCHES = 100  # patches; with more, every pair gets the mean correlation


class Parameters(NamedTuple):
    """The parameters of a community of one species."""

    growth: Array
    slope: Array  # the effect of one individual
    variance: Array
    mean_correlation: float
    correlation: Array | None  # for each pair, or None if all pairs use the mean

    def noise(self) -> Noise:
        if self.correlation is None:
            return Noise.correlated(self.variance, self.mean_correlation)
        deviation = np.sqrt(self.variance)
        return Noise.dense(self.correlation * np.outer(deviation, deviation))


class FromGrowth:
    """Estimates a community from measured growth."""

    def __init__(self, steps: Steps) -> None:
        self._steps = steps

    def central(self) -> Parameters:
        """Return the estimate."""
        return estimate(self._steps, np.ones(len(self._steps.known)))

    def draw(self, rng: np.random.Generator) -> Parameters:
        """Return the estimate from resampled years."""
        return estimate(self._steps, resampled_years(rng, len(self._steps.known)))

    def cautions(self) -> list[str]:
        """Say what this census cannot show."""
        return [
            "Error in the measured growth cannot be told from real fluctuations, and adds to the "
            "estimated effect of noise."
        ]


def resampled_years(rng: np.random.Generator, years: int) -> Array:
    """Return how many times each year is drawn, with replacement."""
    return rng.multinomial(years, np.full(years, 1 / years))


def estimate(steps: Steps, draws: Array) -> Parameters:
    """Parameters from the steps, each counted as many times as it is in `draws`."""
    weight = draws[:, None] * steps.known
    # If a resample has no step in which a patch is occupied, use that patch's original steps.
    weight = np.where((weight * steps.abundance).any(axis=0), weight, steps.known)
    count = weight.sum(axis=0)
    mean_abundance, mean_growth = (
        (weight * x).sum(axis=0) / count for x in (steps.abundance, steps.growth)
    )
    # Relative abundance has no unit, so that small and large patches can be pooled.
    crowding, change = steps.abundance / mean_abundance - 1, steps.growth - mean_growth
    spread, joint = (weight * crowding**2).sum(axis=0), (weight * crowding * change).sum(axis=0)
    own_slope = np.divide(joint, spread, out=np.zeros(len(spread)), where=spread > 1e-12)
    own_variance = _pooled_variance(weight, change - own_slope * crowding)
    regulation = _shrunk(own_slope, spread / np.maximum(own_variance, 1e-300))

    residual = change - regulation * crowding
    variance = steps.interval * _pooled_variance(weight, residual)
    # Mean log growth is the arithmetic mean growth rate minus half the variance.
    growth = mean_growth - regulation + variance / 2
    return Parameters(
        growth, regulation / mean_abundance, variance, *correlations(weight, residual)
    )


def _pooled_variance(weight: Array, residual: Array) -> Array:
    """Return each patch's residual variance, shrunk towards the pooled variance."""
    squares, freedom = (weight * residual**2).sum(axis=0), np.maximum(weight.sum(axis=0) - 2, 0)
    pooled = squares.sum() / max(freedom.sum(), 1)
    return (squares + _POOLED_STEPS * pooled) / (freedom + _POOLED_STEPS)


def _shrunk(slopes: Array, precision: Array) -> Array:
    """Return the slopes under a random-effects model, fitted as by DerSimonian and Laird."""
    precision = np.minimum(precision, 1e100)
    if np.count_nonzero(precision) < 2:
        return np.full(len(slopes), slopes[precision.argmax()])
    total = precision.sum()
    scatter = precision @ (slopes - precision @ slopes / total) ** 2
    # Sampling error alone would give a scatter of one less than the number of slopes.
    excess = scatter - (np.count_nonzero(precision) - 1)
    between = max(excess, 0.0) / max(total - precision @ precision / total, 1e-300)
    weight = precision / (1 + precision * between)
    common = weight @ slopes / weight.sum()
    return common + between * weight * (slopes - common)


def correlations(weight: Array, residual: Array) -> tuple[float, Array | None]:
    """Return the mean correlation, and pairwise ones shrunk towards it to allow for sampling."""
    k = residual.shape[1]
    scaled = np.sqrt(weight) * residual
    scaled /= np.maximum(np.linalg.norm(scaled, axis=0), 1e-300)
    if k == 1:
        return 0.0, None
    mean = ((scaled.sum(axis=1) ** 2).sum() - (scaled**2).sum()) / (k * (k - 1))
    mean = float(np.clip(mean, -1 / (k - 1), 1))
    if k > _MAX_PAIRWISE_PATCHES:
        return mean, None
    sample, pairs = scaled.T @ scaled, ~np.eye(k, dtype=bool)
    sampling_variance = (1 - mean**2) ** 2 / max(weight.sum(axis=0).mean() - 2, 1)
    pull = sampling_variance / max(((sample[pairs] - mean) ** 2).mean(), 1e-300)
    if pull >= 1:
        return mean, None
    return mean, np.where(pairs, pull * mean + (1 - pull) * sample, 1.0)
