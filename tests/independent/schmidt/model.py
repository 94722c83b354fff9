"""Eqs. 1 to 4 of Schmidt et al., and the search for an ESS that docs/methods.md describes.

A model is (r, K, alpha), with r and K as [species, habitat]. A hard sink has an infinite K, for
which Eq. 4b is Eq. 3b. `years` holds the multiplier of every K in each generation.
"""

import numpy as np
from numba import njit

BURN_IN, WINDOW, START, EXTINCT = 200, 100, 200.0, 1.0
FLOOR = 0.01  # of fitness, and of the multiplier
STEP, PRECISION = 0.04, 1e-4


def draw_years(sigma, generations, run):
    """Return one run's multipliers. As in the figures, a run keeps its draws at every point."""
    normal = np.random.default_rng([2622, generations, run]).standard_normal(generations)
    return np.maximum(FLOOR, 1 + sigma * normal)


@njit(cache=True)
def simulate(model, years, p, start, record):
    """Return Eq. 2 for each species. Fill `record`, if it has rows, with each (N, F_A, F_B)."""
    r, K, alpha = model
    c = r / K
    (p1, p2), (n1, n2) = p, start
    slope1 = slope2 = 0.0
    for t in range(len(years)):
        crowding = 1 / years[t]
        a1, a2, b1, b2 = p1 * n1, p2 * n2, (1 - p1) * n1, (1 - p2) * n2
        f1a = max(FLOOR, 1 + r[0, 0] - c[0, 0] * crowding * (a1 + alpha[0] * a2))
        f2a = max(FLOOR, 1 + r[1, 0] - c[1, 0] * crowding * (a2 + alpha[1] * a1))
        f1b = max(FLOOR, 1 + r[0, 1] - c[0, 1] * crowding * (b1 + alpha[0] * b2))
        f2b = max(FLOOR, 1 + r[1, 1] - c[1, 1] * crowding * (b2 + alpha[1] * b1))
        w1, w2 = p1 * f1a + (1 - p1) * f1b, p2 * f2a + (1 - p2) * f2b
        if t >= BURN_IN:
            slope1 += (f1a - f1b) / w1
            slope2 += (f2a - f2b) / w2
        # A dying species is kept just above zero, and one that never came stays away.
        n1 = max(n1 * w1, 1e-100) if n1 else 0.0
        n2 = max(n2 * w2, 1e-100) if n2 else 0.0
        if len(record):
            record[t, 0, 0], record[t, 1, 0], record[t, 2, 0] = n1, f1a, f1b
            record[t, 0, 1], record[t, 1, 1], record[t, 2, 1] = n2, f2a, f2b
    return slope1, slope2


def history(model, years, p, start=(START, START)):
    """Return N, F_A and F_B after the burn-in, each as [generation, species]."""
    record = np.empty((len(years), 3, 2))
    simulate(model, years, p, start, record)
    return record[BURN_IN:].transpose(1, 0, 2)


@njit(cache=True)
def slope(model, years, p, start, species, share):
    tried = (share, p[1]) if species == 0 else (p[0], share)
    return simulate(model, years, tried, start, np.empty((0, 3, 2)))[species]


@njit(cache=True)
def climb(model, years, p, start, species):
    """Return the first share, uphill from the present one, at which Eq. 2 changes sign."""
    near = far = p[species]
    at_near = at_far = slope(model, years, p, start, species, near)
    uphill = 1.0 if at_near > 0 else -1.0
    while at_far * uphill > 0:
        near, at_near, far = far, at_far, min(1.0, max(0.0, far + uphill * STEP))
        if far == near:
            return far
        at_far = slope(model, years, p, start, species, far)
    # False position, with the value at an end that stays halved so that both ends close in.
    while abs(far - near) > PRECISION and at_far != 0:
        middle = (near * at_far - far * at_near) / (at_far - at_near)
        if abs(middle - far) < PRECISION / 10 and abs(at_far) < 1:
            return middle
        at_middle = slope(model, years, p, start, species, middle)
        near, at_near = (far, at_far) if at_middle * at_far < 0 else (near, at_near / 2)
        far, at_far = middle, at_middle
    return far


def ess(model, years, p):
    """Let the species climb in turn from the shares p. Shorter moves end a cycle."""
    for turn in range(30):
        before, pace = p, 1.0 if turn < 15 else 0.5
        p = p[0] + pace * (climb(model, years, p, (START, START), 0) - p[0]), p[1]
        p = p[0], p[1] + pace * (climb(model, years, p, (START, START), 1) - p[1])
        if abs(p[1] - before[1]) < 2 * PRECISION:  # so species 1 has nothing new to answer
            break
    return p


@njit(cache=True)
def best_rate(in_a, in_b):
    """Return the logarithm of Eq. 1 for a rare species' best share. It is concave in the share."""
    low, high = 0.0, 1.0
    for _ in range(14):
        p = (low + high) / 2
        if np.sum((in_a - in_b) / (p * in_a + (1 - p) * in_b)) > 0:
            low = p
        else:
            high = p
    return np.mean(np.log(p * in_a + (1 - p) * in_b))


def invasion_rate(model, years, invader):
    """Return the best growth rate of a rare species when the other is alone at its own ESS."""
    start = (0.0, START) if invader == 0 else (START, 0.0)
    share = climb(model, years, (1.0, 1.0), start, 1 - invader)
    _, in_a, in_b = history(model, years, (share, share), start)
    return best_rate(in_a[:, invader].copy(), in_b[:, invader].copy())
