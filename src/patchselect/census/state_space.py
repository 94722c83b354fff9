"""A state-space model of counts in isolated patches, and its posterior distribution.

Each patch's abundance fluctuates about a level, to which it returns at some rate, and each count
adds independent error. This is the Ricker model, linearised about its mean. It takes no logarithms,
so zeros need no special treatment. docs/how-to/fit-a-census.md explains the priors.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.special import softmax

from patchselect.core.arguments import Array

# A cell of the grid is a rate of return per step, and the share of the variance that is error.
_RATES, _ERROR_SHARES = np.geomspace(0.04, 1.7, 22), np.linspace(0, 1, 11)
_RATE, _ERROR_SHARE = (axis.ravel() for axis in np.meshgrid(_RATES, _ERROR_SHARES, indexing="ij"))
# How much the patches of a census may differ from one another, as standard deviations.
_SPREADS_OF_LOG_RATE, _SPREADS_OF_ERROR_SHARE = (0.15, 0.4), (0.05, 0.2)
_RATE_EXPONENT = 0.55  # the prior for the typical rate is between uniform (1) and log-uniform (0)
_PRIOR_OF_ERROR_ALONE = 0.25
_UNUSUAL = 1e-3  # the chance that a patch is unlike the others, and may be in any cell
_MIN_LEVEL = 0.1  # as a fraction of the mean count


class Draw(NamedTuple):
    """One set of values for every patch. Rates and variances are per step."""

    level: Array  # the mean abundance
    rate: Array
    variance: Array  # of the environmental noise in log growth
    error_variance: Array  # of a count, as a fraction of the level


class _Filtered(NamedTuple):
    """For each [patch, cell], with abundance as a fraction of the patch's mean count."""

    log_likelihood: Array  # with the level and the total variance integrated out
    level: Array
    information: Array  # the total variance, over the variance of the level's estimate
    squares: Array  # the weighted sum of squared residuals


class Posterior:
    """What a census shows about each patch.

    `counts` is [time, patch], with NaN for gaps, and `lags` are the steps between the times.
    """

    def __init__(self, counts: Array, lags: Array) -> None:
        self._mean_count = np.nanmean(counts, axis=0)
        self._freedom = np.isfinite(counts).sum(axis=0) - 1
        self._filtered = _filter(counts / self._mean_count, lags)
        self._likelihood = softmax(self._filtered.log_likelihood, axis=1) + 1e-300
        self._priors, weights = _hypotheses()
        self._evidence = self._likelihood @ self._priors.T  # [patch, hypothesis]
        self._weights = softmax(np.log(weights) + np.log(self._evidence).sum(axis=0))

    @property
    def error_alone(self) -> float:
        """The probability that the populations are constant, and only their counts vary."""
        return float(self._weights[-1])

    def expected(self) -> Draw:
        """Return the posterior means."""
        probability = self._likelihood * (self._weights / self._evidence @ self._priors)
        total = self._filtered.squares / self._freedom[:, None]
        level = self._filtered.level * self._mean_count[:, None]
        by_cell = _values(level, total, np.arange(len(_RATE)))
        return Draw(*((probability * values).sum(axis=1) for values in by_cell))

    def draw(self, rng: np.random.Generator, correlation: float) -> Draw:
        """Draw at random. `correlation` is that between the errors of the patches' levels."""
        size = len(self._freedom)
        prior = self._priors[rng.choice(len(self._weights), p=self._weights)]
        cumulative = (self._likelihood * prior).cumsum(axis=1)
        cell = (cumulative < rng.random((size, 1)) * cumulative[:, -1:]).sum(axis=1)
        _, level, information, squares = (each[np.arange(size), cell] for each in self._filtered)
        total = squares / rng.chisquare(self._freedom)
        shared, own = rng.standard_normal(), rng.standard_normal(size)
        error = np.sqrt(correlation) * shared + np.sqrt(1 - correlation) * own
        factor = np.exp(error * np.sqrt(_in_logs(total / information)))  # so a level stays positive
        return _values(level * self._mean_count * factor, total, cell)


def _values(level: Array, total: Array, cell: Array) -> Draw:
    """Split a total variance into counting error, and the noise that keeps up the rest."""
    rate, error = _RATE[cell], total * _ERROR_SHARE[cell]
    return Draw(level, rate, _in_logs(total - error) * rate * (2 - rate), error)


def _in_logs(relative_variance: Array) -> Array:
    """Return the variance of the logarithm, for a lognormal quantity."""
    return np.log1p(relative_variance)


@cache
def _hypotheses() -> tuple[Array, Array]:
    """Return each hypothesis' distribution over the cells, and its prior probability.

    A hypothesis is a typical cell and a spread about it. The last is that all variance is error.
    """
    typical = _ERROR_SHARE < 1
    rate_gap = np.log(_RATE / _RATE[typical, None])
    error_gap = _ERROR_SHARE - _ERROR_SHARE[typical, None]
    priors = [
        softmax(-((rate_gap / one) ** 2 + (error_gap / other) ** 2) / 2, axis=1)
        for one in _SPREADS_OF_LOG_RATE
        for other in _SPREADS_OF_ERROR_SHARE
    ]
    weights = np.tile(
        _RATE[typical] ** _RATE_EXPONENT * np.exp(-_ERROR_SHARE[typical]), len(priors)
    )
    weights *= (1 - _PRIOR_OF_ERROR_ALONE) / weights.sum()
    anywhere = _RATE / _RATE.sum()
    alike = (1 - _UNUSUAL) * np.vstack(priors) + _UNUSUAL * anywhere
    return np.vstack([alike, ~typical / (~typical).sum()]), np.append(
        weights, _PRIOR_OF_ERROR_ALONE
    )


def _filter(relative: Array, lags: Array) -> _Filtered:
    """Run Kalman's filter for every patch and cell, with a total variance of 1.

    A series of ones is filtered beside the counts, which gives the level by least squares.
    """
    shape = relative.shape[1], len(_RATE)
    state, unit, uncertainty = np.zeros(shape), np.zeros(shape), np.zeros(shape)
    squares, products, information, log_variances = np.zeros((4, *shape))
    for counts, lag in zip(relative - 1, [np.inf, *lags], strict=True):
        kept = np.abs(1 - _RATE) ** lag * np.where(_RATE > 1, np.cos(np.pi * min(lag, 1e6)), 1)
        state, unit = kept * state, kept * unit
        uncertainty = kept**2 * uncertainty + (1 - kept**2) * (1 - _ERROR_SHARE)
        is_counted, variance = np.isfinite(counts)[:, None], uncertainty + _ERROR_SHARE
        weight = is_counted / variance
        surprise, of_unit = np.nan_to_num(counts)[:, None] - state, 1 - unit
        squares += weight * surprise**2
        products += weight * surprise * of_unit
        information += weight * of_unit**2
        log_variances += is_counted * np.log(variance)
        gain = weight * uncertainty
        state, unit = state + gain * surprise, unit + gain * of_unit
        uncertainty = uncertainty * (1 - gain)
    squares = np.maximum(squares - products**2 / information, 0)
    freedom = np.isfinite(relative).sum(axis=0)[:, None] - 1
    log_likelihood = -(log_variances + np.log(information) + freedom * np.log(squares + 1e-300)) / 2
    # A count that never changes says nothing about the rate or the error.
    log_likelihood[np.nanmax(relative, axis=0) - np.nanmin(relative, axis=0) < 1e-12] = 0
    return _Filtered(
        log_likelihood, np.maximum(1 + products / information, _MIN_LEVEL), information, squares
    )
