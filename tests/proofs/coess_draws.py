"""Random parameters from the whole of the conditions of this paper's proofs."""

from typing import NamedTuple

import numpy as np
import pytest

from patchselect.community import Community, solve


def size(rng, shape=None, low=-2, high=2):
    return 10 ** rng.uniform(low, high, shape)


def between(rng, low, high):
    """Draw from an interval, often close to either end."""
    odds = size(rng)
    return (low + odds * high) / (1 + odds)


def close(value, absolute=1e-8):
    return pytest.approx(value, rel=1e-6, abs=absolute)


def shares(rng, *shape):
    weights = size(rng, shape, -1, 1)
    return weights / weights.sum(axis=-1, keepdims=True)


def covariance(rng, k):
    loadings = rng.normal(size=(k, k)) * size(rng, (k, 1), -0.5, 0.5)
    return size(rng, None, -2, 0.5) * (loadings @ loadings.T + 1e-3 * np.eye(k))


class SourceSink(NamedTuple):
    source: float
    sink: float
    a: float
    c: float
    d: float

    @classmethod
    def draw(cls, rng, least=0.0, most=None):
        """Draw rates whose ratio r_source / r_sink lies between `least` and any `most`."""
        ratio = least + size(rng) if most is None else between(rng, least, most)
        sink = size(rng)
        return cls(ratio * sink, sink, *size(rng, 3))

    @property
    def extinction(self):
        if self.source < self.sink:
            return 2 * self.source
        return (self.source + self.sink) ** 2 / (2 * self.sink)

    def community(self, v_prey=0.0, v_pred=0.0):
        """The library needs some self-limitation, so each species has a negligible amount."""
        least, most = min(self.source, self.sink, self.d), max(self.source, self.sink, self.d)
        slight = 1e-10 * self.a * least / most
        return Community(
            [[self.source, -self.sink], [-self.d, -self.d]],
            [[-slight * self.c, -self.a], [self.c * self.a, -slight]],
            [np.diag([v_prey, 0]), np.diag([v_pred, 0])],
        )

    def solve(self, v_prey=0.0, v_pred=0.0):
        return solve(self.community(v_prey, v_pred))


class Symmetric(NamedTuple):
    k: int
    high: float
    difference: float
    v: float

    @classmethod
    def draw(cls, rng, apart=None):
        """Draw competitors that persist, by a wide or narrow margin, on either side of Eq. 17."""
        k, v = 2 * int(size(rng, None, 0, 1.3)), size(rng)
        apart = rng.random() < 0.5 if apart is None else apart
        difference = 2 * v / k * (1 + size(rng)) ** (1 if apart else -1)
        land = cls(k, 0.0, difference, v)
        return land.persisting(rng, land.share)

    def persisting(self, rng, f):
        """Draw again the higher growth rate, so that both persist with the share f."""
        least = self.high - self.density(f) * 2 / self.k
        return self._replace(high=least * (1 + size(rng)))

    @property
    def share(self):
        return max(0.5 - self.k * self.difference / (4 * self.v), 0)

    def density(self, f):
        return self.k / 2 * (self.high - f * self.difference) - self.v / 2 * (f**2 + (1 - f) ** 2)

    def strategy(self, f):
        return np.repeat([[1 - f, f], [f, 1 - f]], self.k // 2, axis=1) * 2 / self.k

    def community(self):
        inferior = np.repeat([[0, 1], [1, 0]], self.k // 2, axis=1)
        growth = self.high - self.difference * inferior
        return Community(growth, -np.ones((2, 2)), self.v * np.eye(self.k))

    def solve(self):
        return solve(self.community())

    def solved_share(self):
        return self.solve().strategy[0, self.k // 2 :].sum()


class Fixed(NamedTuple):
    """Two species in two patches, with strategies under which both persist."""

    growth: np.ndarray
    effects: np.ndarray
    noise: np.ndarray
    p: np.ndarray

    @classmethod
    def draw(cls, rng, predation):
        effects, p = -size(rng, (2, 2, 2)), shares(rng, 2, 2)
        effects[1] = effects[1] * [[-1], [1]] if predation else effects[0]
        noise = np.array([covariance(rng, 2), covariance(rng, 2)])
        drawn = cls(rng.normal(size=(2, 2)) * size(rng), effects, noise, p)
        # Each species' growth rates are shifted so that some positive densities are stationary.
        shift = -drawn.sums @ size(rng, 2) - drawn.when_rare
        return drawn._replace(growth=drawn.growth + shift[:, None])

    @property
    def sums(self):
        return (self.p[:, None] * self.effects * self.p).sum(axis=2)

    @property
    def when_rare(self):
        rows = zip(self.p, self.growth, self.noise, strict=True)
        return np.array([p @ r - p @ noise @ p / 2 for p, r, noise in rows])

    def community(self):
        return Community(self.growth, self.effects, self.noise)


def residents(rng, noise=covariance, wanted=lambda p, mu, sigma: True, cases=3):
    """Return the shares, mean growth rates and covariances of species that persist at a coESS.

    The communities have one to three species in three patches, and compete or form a food chain.
    """
    found = []
    for _ in range(2000):
        n = rng.integers(1, 4)
        growth = size(rng, None, -1, 1) * (1 + size(rng, None, -1.5, 0.5) * rng.normal(size=(n, 3)))
        signs = -np.ones((n, n))
        if rng.random() < 0.5:
            signs = np.eye(n, k=-1) - np.eye(n, k=1) - size(rng, None, -2, 0) * np.eye(n)
            growth[1:] *= -size(rng, None, -2, 0)
        sigma = np.array([noise(rng, 3) for _ in range(n)])
        ess = solve(Community(growth, signs[..., None] * size(rng) * size(rng, 3, -1, 1), sigma))
        for i in np.flatnonzero(ess.density):
            if wanted(ess.strategy[i], ess.local_growth[i], sigma[i]):
                found.append(Resident(ess, i, ess.strategy[i], ess.local_growth[i], sigma[i]))
        if len(found) >= cases:
            return found
    raise AssertionError("too few communities meet the hypothesis")


class Resident(NamedTuple):
    ess: object
    species: int
    p: np.ndarray
    mu: np.ndarray
    sigma: np.ndarray
