"""The average is that of the attractor reached, within its stated error, in any unit of time."""

import numpy as np
import pytest
from scipy.integrate import odeint

from patchselect.forcing import ApparentCompetition, Competition, time_average


def test_of_two_attractors_the_one_reached_from_the_start_is_averaged():
    found = time_average(ApparentCompetition(a2=0.2, b2=1, r2=1, m=1, I=0.03), {"r2": 0.5}, 0.2)

    def change(state, t):
        predator, prey = np.exp(state[:2])
        growth = 1 + 0.5 * np.sin(0.4 * np.pi * t)
        return [0.2 * prey - 1, growth - 0.2 * predator + 0.03 / prey, predator]

    start, times = [np.log(5.03), np.log(5), 0], np.arange(301) * 5.0
    total = odeint(change, start, times, rtol=1e-10, atol=1e-10, mxstep=10**5)[:, 2]
    assert found.cycle == 3
    assert found.mean_density[0] == pytest.approx((total[-1] - total[-13]) / 60, rel=1e-5)


@pytest.mark.parametrize("alpha", [0.999, 0.99999])
def test_the_error_covers_a_slow_transient(alpha):
    model = Competition(r1=1, r2=1, d1=1, d2=1, d12=alpha, d21=alpha)
    found = time_average(model, {"r1": 0.1}, 0.1, start=[0.1, 0.9])
    assert np.abs(found.mean_density * (1 + alpha) - 1).max() <= found.error < 1e-7


@pytest.mark.parametrize("rate", [1e-6, 1, 7, 1e6])
def test_a_doubled_period_is_found_in_any_unit_of_time(rate):
    model = ApparentCompetition(a2=0.2 * rate, b2=1, r2=rate, m=rate, I=0.1 * rate)
    assert time_average(model, {"r2": 0.9}, 0.3 * rate).cycle == 2
