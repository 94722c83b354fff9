"""The coESS conditions as the complementarity problem y >= 0, F >= 0, y F = 0."""

from typing import NamedTuple

import numpy as np

from patchselect.arguments import Array
from patchselect.compiled import inner, kernel

# Rows of a chain. Below the diagonal, S[l, m] = LEFT[l] * CARRY[m + 1] ... CARRY[l - 1] * RIGHT[m].
VARIANCE, LEFT, CARRY, RIGHT = range(4)
INDEPENDENT, CHAIN, DENSE = range(3)


class Problem(NamedTuple):
    """One community, as the kernels read it."""

    growth: Array  # (n, k)
    interaction: Array  # (n, n, k)
    noise: Array  # (n, k, k) if DENSE, else (n, 4, k)
    structure: int
    crowding: float  # cost of regional density; used only to pose a best response


@inner
def covary(noise: Array, structure: int, u: Array, c: Array) -> None:
    """Set c = S u for every species."""
    n, k = u.shape
    for i in range(n):
        if structure == DENSE:
            for l in range(k):
                c[i, l] = 0.0
            for m in range(k):
                share = u[i, m]
                for l in range(k):
                    c[i, l] += noise[i, m, l] * share
            continue
        for l in range(k):
            c[i, l] = noise[i, VARIANCE, l] * u[i, l]
        if structure == CHAIN:
            before = after = 0.0
            for l in range(k):
                m = k - 1 - l
                c[i, l] += noise[i, LEFT, l] * before
                c[i, m] += noise[i, RIGHT, m] * after
                before = noise[i, CARRY, l] * before + noise[i, RIGHT, l] * u[i, l]
                after = noise[i, CARRY, m] * after + noise[i, LEFT, m] * u[i, m]


@kernel
def covary_once(noise: Array, structure: int, u: Array) -> Array:
    """Return S u for every species."""
    c = np.empty(u.shape)
    covary(noise, structure, u, c)
    return c


@inner
def row_dot(a: Array, b: Array, i: int) -> float:
    """Return the inner product of row i of a and of b."""
    total = 0.0
    for l in range(a.shape[1]):
        total += a[i, l] * b[i, l]
    return total


@inner
def row_sum(a: Array, i: int) -> float:
    """Return the sum of row i."""
    total = 0.0
    for l in range(a.shape[1]):
        total += a[i, l]
    return total


@inner
def shortfall(problem: Problem, y: Array, u: Array, c: Array, f: Array, size: Array) -> None:
    """Set c = S u, F = -mu + c - V / 2 (Eq. 9), and `size`, the sum of F's absolute terms."""
    n, k = y.shape
    covary(problem.noise, problem.structure, u, c)
    for i in range(n):
        regional = problem.crowding * row_sum(y, i) - row_dot(u, c, i) / 2
        for l in range(k):
            f[i, l] = c[i, l] + regional - problem.growth[i, l]
            size[i, l] = abs(c[i, l]) + abs(regional) + abs(problem.growth[i, l])
        for j in range(n):
            for l in range(k):
                effect = problem.interaction[i, j, l] * y[j, l]
                f[i, l] -= effect
                size[i, l] += abs(effect)
