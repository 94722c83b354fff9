"""Lotka-Volterra communities from the literature, in random units and a random order."""

import warnings

import numpy as np

from patchselect import Community, solve
from patchselect.community import UnstableWarning, solve_batch

# Gilpin (1979), after Vance: two prey and a predator, with spiral chaos.
GILPIN = [1, 1, -1], [[-0.001, -0.001, -0.01], [-0.0015, -0.001, -0.001], [0.005, 0.0005, 0]]
# Tanabe and Namba (2005): omnivory, with chaos.
OMNIVORY = [5, -1, -1.2], [[-0.4, -1, -20], [1, 0, -1], [0.1, 1, 0]]


def _disguised(rng, growth, effects):
    """Solve in other units and another order; return the result, and densities as they were."""
    n, order = len(growth), rng.permutation(len(growth))
    rate, unit = 10 ** rng.uniform(-4, 4), 10 ** rng.uniform(-3, 3, n)
    b, a = rate * np.array(growth, float)[order], rate * np.array(effects)[np.ix_(order, order)]
    community = Community(b[:, None], a / unit, species=list(order))
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always")
        ess = solve(community)
        assert [w.category for w in raised] == [UnstableWarning] * (not ess.stable)
        batch = solve_batch(community, growth=[community.growth])
    assert np.allclose(batch.density[0], ess.density, 1e-9, 0) and batch.stable[0] == ess.stable
    return ess, (ess.density / unit)[np.argsort(order)]


def _interior(growth, effects):
    return np.linalg.solve(effects, -np.array(growth, float))


def gilpin(rng):
    """Prey 1 has an invasion rate of exactly zero against prey 2, and invades all the same."""
    growth, effects = GILPIN[0], np.array(GILPIN[1])
    effects[0, 2], effects[2, 0] = np.array([-1, 0.5]) * rng.uniform(0.004, 0.012)
    ess, density = _disguised(rng, growth, effects)
    assert np.allclose(density, _interior(growth, effects), 1e-8, 0)
    assert ess.stable and ess.coexistence == "not guaranteed" and not ess.cannot_persist


def omnivory(rng):
    """The equilibrium repels, yet every boundary is invaded, so it is the time average."""
    ess, density = _disguised(rng, *OMNIVORY)
    assert np.allclose(density, _interior(*OMNIVORY), 1e-8, 0)
    assert ess.stable and not ess.locally_stable and ess.coexistence == "guaranteed"


def may_leonard(rng):
    """Three competitors in a cycle coexist if alpha + beta < 2 (May and Leonard 1975)."""
    alpha, beta = rng.uniform(0.1, 0.9), rng.uniform(1.05, 2.5)
    effects = -np.array([[1, alpha, beta], [beta, 1, alpha], [alpha, beta, 1]])
    ess, density = _disguised(rng, np.ones(3), effects)
    assert np.allclose(density, 1 / (1 + alpha + beta), 1e-8, 0)
    assert ess.stable == ess.locally_stable == (alpha + beta < 2)
    assert ess.coexistence == ("guaranteed" if alpha + beta < 2 else "unstable")


def gause(rng):
    """Two competitors in each of the textbook cases, and on the borders between them."""
    a12, a21 = rng.choice([rng.uniform(0.1, 0.9), 1.0, rng.uniform(1.1, 2)], 2)
    ess, density = _disguised(rng, [1, 1], -np.array([[1, a12], [a21, 1]]))
    assert ess.stable
    if max(a12, a21) < 1:
        assert np.allclose(density, np.array([1 - a12, 1 - a21]) / (1 - a12 * a21), 1e-8, 0)
    elif a12 == a21 == 1:
        assert np.isclose(density.sum(), 1) and not ess.cannot_persist
    elif min(a12, a21) > 1:
        assert np.allclose(sorted(density), [0, 1]) and ess.uniqueness == "not unique"
    else:
        loser = int(a21 > a12)
        assert np.allclose(density, np.eye(2)[1 - loser], 1e-6, 0)
        on_border = max(a12, a21) == 1
        assert (ess.marginal, ess.cannot_persist) == (([loser], []) if on_border else ([], [loser]))


FAMILIES = [gilpin, omnivory, may_leonard, gause]


def check(family, seed):
    family(np.random.default_rng(seed))
