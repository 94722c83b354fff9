from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from patchselect import ConvergenceError, InputError
from patchselect.forcing import (
    ApparentCompetition,
    Competition,
    SubsidisedPredator,
    slow_average,
    taylor_average,
    time_average,
    trajectory,
)

PAPER = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
WHOLE = replace(PAPER, d2=0.02, a1=0.1, b1=0.8, r1=0.5, d1=0.05)


def test_time_averages_agree_with_the_reference(reference):
    for row in reference("holt_barfield").itertuples():
        found = time_average(
            replace(PAPER, d2=row.d2), {row.parameter: row.amplitude}, row.frequency
        )
        assert found.mean_density[0] == pytest.approx(row.mean_predator, abs=1e-4)


@pytest.mark.parametrize("forced", [*vars(WHOLE), "a2 b2"])
def test_the_whole_model_agrees_with_scipy_whatever_is_forced(forced):
    def change(t, x):
        factor = 1 + 0.6 * np.sin(0.2 * np.pi * t)
        q = replace(WHOLE, **{name: getattr(WHOLE, name) * factor for name in forced.split()})
        p, r1, r2 = x
        return [
            p * (q.a1 * q.b1 * r1 + q.a2 * q.b2 * r2 - q.m),
            r1 * (q.r1 - q.d1 * r1 - q.a1 * p),
            r2 * (q.r2 - q.d2 * r2 - q.a2 * p) + q.I,
        ]

    path = trajectory(WHOLE, dict.fromkeys(forced.split(), 0.6), 0.1, 20, start=[1, 2, 3], points=5)
    peer = solve_ivp(change, (0, 20), [1, 2, 3], "DOP853", path.times, rtol=1e-10, atol=1e-12)
    assert_allclose(path.density, peer.y.T, rtol=1e-6)


def test_a_doubled_period_is_detected():
    assert [time_average(PAPER, {"b2": x}, 0.24).cycle for x in (0.3, 0.8)] == [1, 2]


@pytest.mark.parametrize("frequency", [0.002, 0.09, 0.24, 5])
def test_the_default_tolerance_gives_six_digits(frequency):
    usual, exact = (time_average(PAPER, {"m": 0.8}, frequency, tolerance=t) for t in (1e-7, 1e-10))
    assert_allclose(usual.mean_density, exact.mean_density, rtol=1e-6)


def test_prey_1_invades_at_the_stated_rate_or_dies_out_exactly():
    alone = time_average(WHOLE, {"m": 0.5}, 0.05)
    assert alone.mean_density[1] == 0
    assert alone.invasion_rate == pytest.approx(0.5 - 0.1 * alone.mean_density[0], abs=1e-6)
    for margin in (-0.01, 0.01):
        model = replace(WHOLE, r1=0.1 * alone.mean_density[0] * (1 + margin))
        found = time_average(model, {"m": 0.5}, 0.05, start=[1, 1, 1])
        assert (found.mean_density[1] > 0) == (margin > 0)


@pytest.mark.parametrize("seed", range(10))
def test_slow_averages_have_their_closed_forms(seed):
    x, a, m, influx, d = np.random.default_rng(seed).uniform(0.1, 0.9, 5)
    inflation = 1 / np.sqrt(1 - x**2)  # the mean of 1 / (1 + x sin)
    model = replace(PAPER, a2=a, m=m, I=influx)
    assert slow_average(model, {"a2": x}).mean_density[0] == pytest.approx(
        0.4 / a * inflation + influx / m
    )
    taylor = taylor_average(model, {"m": x}).mean_density[0]
    assert taylor == pytest.approx(0.4 / a + influx / m * (1 + x**2 / 2))  # Eq. 5
    subsidised = SubsidisedPredator(a=a, b=1, r=1, d=d, m=m, I=influx)
    assert slow_average(subsidised, {"m": x}).invasion_rate == pytest.approx(
        1 - a * influx / m * inflation
    )
    rivals = Competition(r1=1, r2=m, d1=1, d2=d, d12=a, d21=1)
    assert slow_average(rivals, {"d2": x}).invasion_rate == pytest.approx(1 - a * m / d * inflation)


def test_attack_rates_in_step_cancel():
    model = replace(WHOLE, d2=0)
    assert slow_average(model, {"a1": 0.7, "a2": 0.7}).invasion_rate == pytest.approx(0.5 - 0.1 * 3)
    assert slow_average(model, {"a1": -0.7, "a2": 0.7}).invasion_rate < 0.1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: slow_average(replace(PAPER, d2=0.04), {"a2": 0.8}), "not feasible"),
        (lambda: time_average(PAPER, {"A2": 0.5}, 1), "did you mean 'a2'"),
        (lambda: time_average(PAPER, {"m": 1}, 1), "strictly between"),
        (lambda: time_average(PAPER, {}, 0), "frequency is 0"),
        (lambda: time_average(PAPER, {}, 1e-9), "exceeds the limit"),
        (lambda: time_average(PAPER, {}, 1e9), "exceeds the limit"),
        (lambda: time_average(PAPER, {}, 1, start=[1, 0, 0]), "immigrates"),
        (lambda: replace(PAPER, m=0), "m is 0"),
    ],
)
def test_bad_arguments_name_their_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_an_orbit_that_never_settles_raises():
    with pytest.raises(ConvergenceError, match="no periodic orbit"):
        time_average(replace(PAPER, I=0), {"m": 0.3}, 0.1, start=[0, 0, 1])  # nothing checks prey 2
