"""The paper's equations. Arrays are indexed by species first, and by patch last.

Strategies evolve by the paper's replicator dynamic, Eq. 8, for its 2,000 time units. That leaves
traces in patches that are being abandoned, most of all near a threshold, so we finish by solving
Eq. 9 from where it has arrived.
"""

from typing import NamedTuple

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import approx_fprime, root
from scipy.special import softmax

# Eq. 9 is solved to 1e-10 in growth rates. The weakest competition that sets a density is 0.001,
# and stored numbers have seven decimals, so this bounds the error of shares and densities alike.
TOLERANCE = 1e-6


class Community(NamedTuple):
    b: np.ndarray  # intrinsic growth, [i, patch]
    a: np.ndarray  # effect of species j on species i, [i, j, patch]
    sigma: np.ndarray  # covariance, [i, patch, patch]

    def mu(self, local):
        """Eq. 4: the mean growth rates at these densities in each patch."""
        return self.b + np.einsum("ijl,jl->il", self.a, local)

    def cov(self, p):
        return np.einsum("ilm,im->il", self.sigma, p)

    def variance(self, p):
        return (p * self.cov(p)).sum(axis=1)

    def densities(self, p):
        """Eq. 5: the mean regional densities."""
        effects = np.einsum("il,ijl,jl->ij", p, self.a, p)
        return np.linalg.solve(effects, self.variance(p) / 2 - (p * self.b).sum(axis=1))

    def invasion_rate(self, p, i, q):
        """Eq. 7, for a mutant of species i with the shares q."""
        return q @ self.mu(p * self.densities(p)[:, None])[i] - q @ self.sigma[i] @ q / 2


def predation(growth, sigma, epsilon):
    """Eq. 11, with a = 0.01, c = 0.5 and d = 0.1 as in Figures 1 to 3. The prey comes first."""
    everywhere = np.ones(len(growth))
    effects = np.array([[-epsilon, -0.01], [0.5 * 0.01, -epsilon]])
    return Community(
        np.array([growth, -0.1 * everywhere]), effects[:, :, None] * everywhere, np.array(sigma)
    )


def competition(growth, variances, strength):
    """Eq. 16, in patches that fluctuate independently."""
    n, k = np.shape(growth)
    sigma = np.array([np.eye(k) * variances] * n)
    return Community(np.array(growth), np.full((n, n, k), -strength), sigma)


def evolve(community, p):
    """Follow Eq. 8 from the shares p. Taking logarithms keeps the shares positive."""

    def change(_, logs):
        shares = softmax(logs.reshape(p.shape), axis=1)
        local = shares * community.densities(shares)[:, None]
        gradient = community.mu(local) - community.cov(shares)
        return (gradient - (shares * gradient).sum(axis=1, keepdims=True)).ravel()

    path = solve_ivp(change, (0, 2000), np.log(p).ravel(), "LSODA", rtol=1e-4, atol=1e-4)
    return softmax(path.y[:, -1].reshape(p.shape), axis=1)


def coess(community, start=None):
    """Return the shares and regional densities at the coESS, by default from even shares."""
    shape = community.b.shape
    p = evolve(community, np.full(shape, 1 / shape[1]) if start is None else start)
    scale = community.densities(p)[:, None]

    def shortfall(scaled):
        """Return the right side of Eq. 9, which by Eq. 5 is -V/2, minus the left."""
        local = scaled.reshape(shape) * scale
        shares = local / local.sum(axis=1, keepdims=True)
        left = community.mu(local) - community.cov(shares)
        return (-community.variance(shares)[:, None] / 2 - left).ravel()

    def violation(scaled):
        """Return what is zero just when density and shortfall are not negative, and one is zero.

        The Jacobian comes with it, since finite differences fail at the corner where both are zero.
        """
        short = shortfall(scaled)
        size = np.hypot(scaled, short) + 1e-300
        slopes = (1 - short / size)[:, None] * approx_fprime(scaled, shortfall)
        return scaled + short - size, np.diag(1 - scaled / size) + slopes

    solution = root(violation, p.ravel(), method="lm", jac=True, tol=1e-14)
    local = solution.x.reshape(shape) * scale
    x = local.sum(axis=1)
    assert np.abs(solution.fun).max() < 1e-10 and (x > 0).all(), "Eq. 9 was not solved"
    return local / x[:, None], x


def stored(value):
    """Round a number for a stored file. Adding zero removes the sign of a negative zero."""
    return round(float(value), 7) + 0.0
