"""The model of Schreiber (2012) with logistic growth, and its evolutionarily stable strategy.

Strategies evolve by Eq. 7, in Appendix A's form, for the paper's 1,000 units of time. That is too
short for a patch at the edge of the range, whose share changes very slowly, so we finish by solving
Eq. 10 from where the evolution ended. What is left of the error is far below the six digits of the
source data, so points and cells need no tolerance.
"""

from typing import NamedTuple

import numpy as np
from scipy.integrate import odeint
from scipy.optimize import root
from scipy.special import softmax

PATCHES = np.arange(1, 31)


class Landscape(NamedTuple):
    birth: np.ndarray
    death: float
    capacity: float
    covariance: np.ndarray

    @property
    def deterministic(self):
        """Each patch's f_i(0)."""
        return self.birth - self.death

    @property
    def intrinsic(self):
        """Each patch's intrinsic stochastic growth rate."""
        return self.deterministic - np.diag(self.covariance) / 2

    def growth_when_rare(self, p):
        return p @ self.deterministic - p @ self.covariance @ p / 2

    def total(self, p):
        """The mean abundance (Eq. C5), which is zero if the population cannot persist."""
        return max(self.growth_when_rare(p), 0) / (p**2 @ self.birth / self.capacity)

    def mean_growth(self, p):
        return self.birth * (1 - p * self.total(p) / self.capacity) - self.death

    def local(self, p):
        """Each patch's local stochastic growth rate."""
        return self.mean_growth(p) - np.diag(self.covariance) / 2

    def selection(self, p):
        """The bracket of Eq. 7. Appendix A's first line holds without persistence too."""
        slope = self.mean_growth(p) - self.covariance @ p
        return slope - p @ slope / p.sum()

    def ess(self):
        # Eq. 7 is integrated in the logarithms of the shares, which keeps them positive.
        even = np.zeros(len(self.birth))
        logs = odeint(lambda logs, _: self.selection(softmax(logs)), even, [0, 1000], mxstep=5000)
        evolved = softmax(logs[-1])

        def residual(p):
            """Zero if Eq. 10 holds in the occupied patches, and no other is worth entering."""
            return np.minimum(p, p.sum() - 1 - self.selection(p))

        p = root(residual, evolved, tol=1e-13).x
        assert abs(residual(p)).max() < 1e-11 and abs(p.sum() - 1) < 1e-11
        assert abs(p - evolved).max() < 0.01, "Eq. 7 must have come close by itself"
        return np.where(p > 1e-11, p, 0)


def patch_type(deterministic, intrinsic):
    """Table 1's name for a patch with these two growth rates."""
    if deterministic < 0:
        return "Deterministic sink"
    return "Source" if intrinsic > 0 else "Stochastic sink"


def correlated(patches, variance, correlation):
    """The covariance of patches that share one variance and one correlation."""
    return variance * np.where(np.eye(patches), 1, correlation)


def growth_rates(land, p):
    """The three rates of Figure 1's caption, for independent patches, by their series' names."""
    return {
        "Intrinsic, fi(0) - sigmai^2/2": land.intrinsic,
        "Local, E[fi] - sigmai^2/2": land.local(p),
        "Equalising, E[fi] - pi sigmai^2": land.mean_growth(p) - p * np.diag(land.covariance),
    }
