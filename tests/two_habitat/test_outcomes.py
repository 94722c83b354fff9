"""Outcomes are judged against a settled resident, and a search that fails says so."""

import itertools

import numpy as np
import pytest

from patchselect.two_habitat import Competitors, Environment, Protocol, find_ess, simulate

GHOST = Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])


@pytest.mark.parametrize(("r", "capacity"), [(0.001, 1000), (0.01, 1e6), (0.02, 1e9)])
def test_slow_exclusion_is_exclusion(r, capacity):
    model = Competitors(np.full((2, 2), r), np.full((2, 2), capacity), [1.5, 0.5])
    found = simulate(model, Environment(0), [1, 1])
    assert found.outcome == "species 1 excluded"
    assert found.invasion_rate[0, 0] == pytest.approx(np.log(1 - r / 2), rel=1e-6)


@pytest.mark.parametrize(
    "readings",
    list(
        itertools.product(
            ["shared", "by_habitat", "by_species", "independent"],
            ["current", "mean"],
            ["clamp", "redraw"],
        )
    ),
    ids="-".join,
)
def test_every_reading_gives_strategies_at_high_noise(readings):
    for sigma in (0.3, 0.4, 0.5):
        found = find_ess(GHOST, Environment(sigma, *readings), Protocol(seed=2))
        assert ((found.strategy >= 0) & (found.strategy <= 1)).all()
        assert found.jagged[found.unresolved].all() and found.unresolved.mean() < 0.5
