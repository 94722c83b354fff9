"""The part of the noise that the patchwise iteration treats within each patch."""

from collections import deque

import numpy as np

from patchselect.community._kernel.patches import Terms, responses
from patchselect.core.arguments import Array

_RESPONSES = 8  # the factor follows the largest of this many recent responses
_MAX_RISE, _MAX_FALL = 2, 4  # it changes only when that is this many times larger or smaller
_MIN_FACTOR = 1e-6


class Stiffness:
    """How strongly each species' covariances respond to a step, as a `factor` of its variances."""

    def __init__(self, variance: Array, strategy: Array, covariance: Array) -> None:
        self.variance = variance
        if_independent = np.vecdot(strategy * variance, strategy)
        self.factor = np.fmax(1, np.vecdot(strategy, covariance) / if_independent / 2)
        self._recent: deque[Array] = deque(maxlen=_RESPONSES)

    def adjust(self, last: Terms, strategy: Array, covariance: Array) -> bool:
        """Take account of the latest step, and return whether the factor was changed."""
        self._recent.append(
            responses(self.variance, strategy, covariance, last.strategy, last.covariance)
        )
        largest = np.max(self._recent, axis=0)
        wanted = np.where(largest > 0, np.maximum(largest, _MIN_FACTOR), self.factor)
        is_far = (wanted > _MAX_RISE * self.factor) | (wanted < self.factor / _MAX_FALL)
        if is_far.any():
            self.factor = wanted
        return bool(is_far.any())
