"""Estimating a community from counts of isolated patches, which may have counting error."""

import numpy as np

from patchselect.census.estimate import Parameters, correlations, resampled_years
from patchselect.census.state_space import Draw, Posterior
from patchselect.core.arguments import Array

_FEW_RETURNS = 3  # a census that is shorter than this many return times hardly shows a mean
_DOUBTFUL = 0.025  # one tail of a 95% interval


class FromCounts:
    """`counts` is [time, patch], with NaN for gaps. `interval` is the usual time between counts."""

    def __init__(self, times: Array, counts: Array, interval: float, is_step: Array) -> None:
        """`is_step` is [time, patch], and says which counts have a next one, an interval later."""
        # Times written with few decimals are a little uneven.
        lags = np.where(is_step.any(axis=1), 1.0, np.diff(times) / interval)
        self._posterior, self._interval = Posterior(counts, lags), interval
        self._expected = level, rate, _, _ = self._posterior.expected()
        relative = np.nan_to_num(counts / level - 1)
        self._is_step, self._residual = is_step, relative[1:] - (1 - rate) * relative[:-1]
        self._returns = float(np.median(rate * is_step.sum(axis=0)))

    def central(self) -> Parameters:
        """Return the estimate."""
        return self._parameters(self._expected, *correlations(1.0 * self._is_step, self._residual))

    def draw(self, rng: np.random.Generator) -> Parameters:
        """Return one draw from the posterior, with correlations from resampled years."""
        weight = resampled_years(rng, len(self._is_step))[:, None] * self._is_step
        mean, pairwise = correlations(weight, self._residual)
        return self._parameters(self._posterior.draw(rng, max(mean, 0.0)), mean, pairwise)

    def cautions(self) -> list[str]:
        """Say what this census cannot show."""
        cautions = []
        if self._posterior.error_alone > _DOUBTFUL:
            cautions.append(
                "This census cannot tell real fluctuations from counting error: constant "
                "populations, counted with error, could have given such counts. So it cannot show "
                "that noise has any effect."
            )
        if self._returns < _FEW_RETURNS:
            cautions.append(
                "Numbers return to their usual level slowly for a census of this length, so that "
                "level is poorly known. The intervals allow for this, but a longer census could "
                "move the shares considerably."
            )
        return cautions

    def _parameters(self, drawn: Draw, mean: float, pairwise: Array | None) -> Parameters:
        rate, variance = drawn.rate / self._interval, drawn.variance / self._interval
        if mean > 0:
            # Counting error is independent between patches, and so dilutes the correlation.
            residual = drawn.variance + drawn.error_variance * (1 + (1 - drawn.rate) ** 2)
            real_part = np.sqrt(drawn.variance / (residual + 1e-300)).mean() ** 2
            undiluted = mean / max(real_part, mean)
            if pairwise is not None and mean < 1:
                pairwise = pairwise + (1 - pairwise) * (undiluted - mean) / (1 - mean)
            mean = undiluted
        # Mean log growth is the arithmetic mean growth rate minus half the variance.
        return Parameters(rate + variance / 2, -rate / drawn.level, variance, mean, pairwise)
