"""Ideal free distributions (Eq. 1) when suitability is quality - slope * congestion.

Arrays are indexed by [species, habitat].
"""

import numpy as np


def shortfall(numbers, quality, slope):
    """Return how much worse each habitat is for each species than its best one."""
    suitability = quality - slope * numbers.sum(axis=0)
    return suitability.max(axis=1, keepdims=True) - suitability


def ideal_free(quality, slope, population):
    """Return the numbers of each species in each habitat.

    Eq. 1 is a linear complementarity problem in those numbers and each species' least cost, where a
    cost is a constant less the suitability. The answer is tested against Eq. 1, and Appendix B
    shows that no other answer has different congestions.
    """
    s, h = quality.shape
    same_habitat, of_species = np.tile(np.eye(h), (s, s)), np.repeat(np.eye(s), h, axis=0)
    crowding = np.broadcast_to(slope, (s, h)).reshape(-1, 1) * same_habitat
    matrix = np.block([[crowding, -of_species], [of_species.T, np.zeros((s, s))]])
    constant = np.r_[(quality.max() + 1 - quality).ravel(), -population]
    numbers = _lemke(matrix, constant)[: s * h].reshape(s, h)
    assert np.allclose(numbers.sum(axis=1), population) and numbers.min() > -1e-9
    assert np.abs(numbers * shortfall(numbers, quality, slope)).max() < 1e-8
    return numbers


def _lemke(matrix, constant):
    """Return z >= 0 such that w = matrix @ z + constant >= 0 and z @ w = 0."""
    n = len(constant)
    table = np.c_[np.eye(n), -matrix, -np.ones(n), constant]  # w, z, an artificial variable
    basis, entering, row = np.arange(n), 2 * n, constant.argmin()
    for _ in range(100 * n):
        pivot = table[row] / table[row, entering]
        table -= np.outer(table[:, entering], pivot)
        table[row] = pivot
        leaving, basis[row] = basis[row], entering
        if leaving == 2 * n:
            return np.bincount(basis, table[:, -1], 2 * n)[n:]
        entering = (leaving + n) % (2 * n)
        limiting = np.flatnonzero(table[:, entering] > 1e-10)
        row = limiting[np.argmin(table[limiting, -1] / table[limiting, entering])]
    raise AssertionError("Lemke's method did not end")
