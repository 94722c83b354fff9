"""Shares do not depend on the unit of the counts, or of the effort."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.census.surveys import WIDE, quick

SELDOM = np.array([4, 6, 0, 3, 5, 7, 0, 4, 6, 3, 5, 0, 4, 8, 5, 3])
SEEN = WIDE.assign(west=SELDOM).set_index("year")
ESTIMATES = (SEEN * np.random.default_rng(0).uniform(2900, 3100, SEEN.shape)).round()
HOURS = np.resize([2.0, 3.5, 3.0], len(SEEN))


@pytest.mark.parametrize("scale", [1e-6, 1 / 3, 3000, 1e6])
@pytest.mark.parametrize("counts", [SEEN, ESTIMATES], ids=["seen", "estimates"])
def test_counts_with_zeros_can_be_rescaled(counts, scale):
    found, usual = quick(counts * scale), quick(counts)
    assert_allclose([found.strategy, *found.interval], [usual.strategy, *usual.interval], atol=1e-8)


@pytest.mark.parametrize(("scale", "effort_scale"), [(1e-6, 1), (1e6, 1), (1, 1e6), (1e6, 1e-6)])
def test_counts_and_effort_can_be_rescaled(scale, effort_scale):
    found = quick((SEEN * scale).assign(hours=HOURS * effort_scale), effort="hours")
    assert_allclose(found.strategy, quick(SEEN.div(HOURS, axis=0)).strategy, atol=1e-8)


def test_zeros_among_rounded_estimates_do_not_inflate_a_rare_patch():
    assert_allclose(quick(ESTIMATES).strategy, quick(SEEN).strategy, atol=0.01)
