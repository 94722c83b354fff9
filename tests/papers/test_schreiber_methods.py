"""The second methods of Schreiber (2012) give known answers, and can see what they look for."""

import numpy as np
import pytest

from patchselect.papers.schreiber.patch_level.nonlinear import mean_growth
from patchselect.papers.schreiber.patch_level.patches import follow
from patchselect.papers.schreiber.random_landscapes import Landscape
from patchselect.papers.schreiber.uniqueness.enumeration import candidates

EVEN = np.array([0.5, 0.5])


def twin_patches(covariance, exponent=(1.0, 1.0)):
    return Landscape(
        np.full(2, 3.0), 1.0, np.full(2, 100.0), np.array(covariance, float), np.array(exponent)
    )


def test_enumeration_finds_the_one_ess_of_twin_patches():
    found = list(candidates(twin_patches(np.eye(2))))
    (ess,) = (each for each in found if each.uninvadable)
    assert len(found) == 3
    assert ess.shares == pytest.approx(EVEN) and ess.total == pytest.approx(1.75 / 0.015)


def test_enumeration_finds_several_where_there_are_several():
    # No covariance is like this. It penalises mixing, so that either patch alone is an ESS.
    found = candidates(twin_patches([[0.1, 3], [3, 0.1]]))
    assert sum(each.uninvadable and each.shares.max() > 0.999 for each in found) == 2


def test_the_error_of_the_simulation_shrinks_with_its_step():
    land, rng = twin_patches(4 * np.eye(2)), np.random.default_rng(0)
    alone = np.array([1.0, 0.0])  # whose stochastic growth rate is 3 - 1 - 4 / 2 = 0
    coarse, fine = (
        abs(follow(land, alone, alone[None], 0, 5000, step, rng).lineages[0])
        for step in (0.008, 0.002)
    )
    assert fine < coarse / 2 < 0.05


def test_quadrature_agrees_with_the_simulated_patches():
    land = twin_patches(np.eye(2), exponent=(0.5, 3.0))
    run = follow(land, EVEN, EVEN[None], 100, 2000, 0.002, np.random.default_rng(0))
    assert run.growth == pytest.approx(mean_growth(land, EVEN), abs=0.02)
