"""Every coESS of a small community, found by trying each set of occupied patches in turn.

It uses no library code. On each set, Newton's method solves the equalities of Eq. 9 for the local
densities from several starts. A solution is kept if a direct search finds no mutant that invades.
"""

from itertools import product

import numpy as np

from patchselect.core.arguments import Array
from patchselect.papers.coess.direct import best_mutant
from patchselect.papers.coess.landscape import Landscape

_STARTS, _ITERATIONS = 3, 25


def every_coess(land: Landscape, rng: np.random.Generator) -> list[Array]:
    """Return the local densities, by species and patch, of each distinct coESS."""
    n, k = land.growth.shape
    supports = np.reshape(list(product((False, True), repeat=n * k)), (-1, n, k))
    occupied = np.repeat(supports, _STARTS, axis=0)
    typical = np.abs(land.growth).max() / np.abs(land.interaction).max()
    local = _newton(land, occupied, typical * rng.uniform(0.05, 1, occupied.shape) * occupied)

    solved = np.abs(_advantage(land, local) * occupied).max(axis=(1, 2)) < 1e-9
    positive = ((local > 1e-9 * typical) == occupied).all(axis=(1, 2))
    found: list[Array] = []
    for candidate in local[solved & positive]:
        known = any(np.allclose(candidate, other, rtol=1e-6) for other in found)
        if not known and _uninvadable(land, candidate):
            found.append(candidate)
    return found


def _rates(land: Landscape, local: Array) -> Array:
    return land.growth + (land.interaction * local[..., None, :, :]).sum(axis=-2)


def _advantage(land: Landscape, local: Array) -> Array:
    """Return mean growth minus covariance, plus V/2, for a batch of local densities."""
    total = local.sum(axis=-1, keepdims=True)
    shares = local / np.where(total == 0, 1, total)
    covariance = np.einsum("ilm,...im->...il", land.covariance, shares)
    variance = (shares * covariance).sum(axis=-1, keepdims=True)
    return _rates(land, local) - covariance + variance / 2


def _newton(land: Landscape, occupied: Array, local: Array) -> Array:
    """Solve for the densities of the occupied patches, and hold the others at zero."""
    cases, size = len(local), local[0].size
    free, delta = occupied.reshape(cases, size), 1e-7 * local.max()
    perturbations = delta * np.eye(size).reshape(size, 1, *local.shape[1:])
    for _ in range(_ITERATIONS):
        gap = _advantage(land, local)
        slopes = (_advantage(land, local + perturbations) - gap).reshape(size, cases, size) / delta
        jacobian = np.where(free[:, :, None] & free[:, None], slopes.transpose(1, 2, 0), 0)
        # The small diagonal term keeps the matrix nonsingular for a set that has no solution.
        jacobian += np.where(free, -1e-12, 1)[:, None] * np.eye(size)
        change = np.linalg.solve(jacobian, (gap * occupied).reshape(cases, size, 1))
        # No step takes a density below a tenth of what it was, so all stay positive.
        local = np.clip(local - change.reshape(local.shape), local / 10, local * 10)
    return local


def _uninvadable(land: Landscape, local: Array) -> bool:
    """Return whether no strategy of any species, present or absent, grows when rare."""
    present = local.sum(axis=1) > 0
    if (_advantage(land, local)[present] > 1e-7).any():  # clearly invadable: skip the search
        return False
    each = zip(_rates(land, local), land.covariance, strict=True)
    return all(best_mutant(rates, covariance)[1] < 1e-7 for rates, covariance in each)
