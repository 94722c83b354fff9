"""Lognormal noise, as another reading of the paper."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import stats

from patchselect import InputError
from patchselect.two_habitat import Environment


def test_draws_are_lognormal_with_mean_one_and_the_given_spread():
    (draws,) = Environment(0.6, distribution="lognormal").multipliers(0, 0, 200_000)
    assert (draws.mean(), draws.std()) == pytest.approx((1, 0.6), abs=0.01)
    assert stats.normaltest(np.log(draws)).pvalue > 0.001


def test_the_default_draws_are_the_printed_ones():
    deviates = np.random.default_rng([3, 1, 0]).standard_normal(500)
    (draws,) = Environment(0.6, "shared", "current", "clamp", 0.01, 0.01).multipliers(3, 1, 500)
    assert_array_equal(draws, np.maximum(1 + 0.6 * deviates, 0.01))


@pytest.mark.parametrize(("truncation", "reaches_floor"), [("clamp", True), ("redraw", False)])
def test_the_floor_applies(truncation, reaches_floor):
    environment = Environment(
        0.6, truncation=truncation, capacity_floor=0.5, distribution="lognormal"
    )
    lowest = environment.multipliers(0, 0, 1000).min()
    assert lowest >= 0.5 and (lowest == 0.5) == reaches_floor


def test_bad_values_are_refused():
    with pytest.raises(InputError, match="did you mean 'lognormal'"):
        Environment(0.4, distribution="log-normal")
    with pytest.raises(InputError, match="sigma of lognormal noise"):
        Environment(1e200, distribution="lognormal")
