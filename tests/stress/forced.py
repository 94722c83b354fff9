"""Forced models, checked by closed forms and by a plain integrator of the equations as printed."""

import numba
import numpy as np

from patchselect.forcing import ApparentCompetition, Competition, SubsidisedPredator, time_average

NAMES = ("a1", "a2", "b1", "b2", "r1", "r2", "d1", "d2", "m", "I")


@numba.njit
def _change(q, amplitude, sine, p, n1, n2):
    a1, a2 = q[0] * (1 + amplitude[0] * sine), q[1] * (1 + amplitude[1] * sine)
    b1, b2 = q[2] * (1 + amplitude[2] * sine), q[3] * (1 + amplitude[3] * sine)
    r1, r2 = q[4] * (1 + amplitude[4] * sine), q[5] * (1 + amplitude[5] * sine)
    d1, d2 = q[6] * (1 + amplitude[6] * sine), q[7] * (1 + amplitude[7] * sine)
    m, influx = q[8] * (1 + amplitude[8] * sine), q[9] * (1 + amplitude[9] * sine)
    return (
        p * (a1 * b1 * n1 + a2 * b2 * n2 - m),
        n1 * (r1 - d1 * n1 - a1 * p),
        n2 * (r2 - d2 * n2 - a2 * p) + influx,
    )


@numba.njit
def _plain_means(q, amplitude, period, steps, periods, state):
    """Move `state` on by Butcher's fifth-order method, in densities; return the mean densities."""
    nodes = np.array([0, 0.25, 0.25, 0.5, 0.75, 1])
    weights = np.array([7, 0, 32, 12, 32, 7]) / 90
    tableau = np.zeros((6, 6))
    tableau[1, 0], tableau[2, :2], tableau[3, 1:3] = 0.25, 0.125, (-0.5, 1.0)
    tableau[4, :4], tableau[5, :5] = (
        (3 / 16, 0.0, 0.0, 9 / 16),
        (-3 / 7, 2 / 7, 12 / 7, -12 / 7, 8 / 7),
    )
    sines = np.sin(2 * np.pi * (np.arange(steps).reshape(-1, 1) + nodes) / steps)
    h, total, slopes, x = period / steps, np.zeros(3), np.zeros((6, 3)), np.zeros(3)
    for step in range(periods * steps):
        for stage in range(6):
            for i in range(3):
                x[i] = state[i]
                for before in range(stage):
                    x[i] += h * tableau[stage, before] * slopes[before, i]
                total[i] += weights[stage] * x[i]
            sine = sines[step % steps, stage]
            slopes[stage, 0], slopes[stage, 1], slopes[stage, 2] = _change(
                q, amplitude, sine, x[0], x[1], x[2]
            )
        for i in range(3):
            for stage in range(6):
                state[i] += h * weights[stage] * slopes[stage, i]
            state[i] *= state[i] > 1e-290
    return total / (periods * steps)


def assert_agrees_with_a_plain_run(model, forcing, frequency, start, tolerance=1e-7):
    found = time_average(model, forcing, frequency, start=start, tolerance=tolerance)
    q = np.array([getattr(model, name) for name in NAMES])
    amplitude = np.array([forcing.get(name, 0.0) for name in NAMES])
    periods = found.cycle * int(np.ceil(100 * frequency))
    living, state, means = found.mean_density > 0, np.array(start, float), np.full(3, np.inf)
    steps = int(np.ceil(150 / frequency)) + 20
    for _ in range(3000):
        before, means = means, _plain_means(q, amplitude, 1 / frequency, steps, periods, state)
        if np.allclose(means[living], before[living], 1e-12, 0) and (means[~living] < 1e-9).all():
            break
    else:
        # Too slow to settle by plain running; it must at least be closing in on the answer.
        gaps = [np.abs(each - found.mean_density).max() for each in (means, before)]
        assert gaps[0] <= gaps[1] < 0.01 * found.mean_density.max()
        return found
    assert found.error < tolerance
    assert np.allclose(found.mean_density[living], means[living], found.error + 2e-10, 0)
    return found


def open_communities(rng):
    """Model (1) whole, with up to three parameters forced, from a start far from equilibrium."""
    values = dict(zip(NAMES, rng.uniform(0.2, 1.2, len(NAMES)), strict=True))
    values |= {"d1": rng.uniform(0.05, 0.3), "d2": rng.choice([0, 0.02])}
    forcing = {str(name): rng.uniform(-0.7, 0.7) for name in rng.choice(NAMES, 3)}
    start = 10 ** rng.uniform(-2, 0.7, 3) * [1, rng.integers(2), 1]
    frequency, tolerance = 10 ** rng.uniform(-2, 0.5), 10 ** rng.uniform(-9, -3)
    model = ApparentCompetition(**values)
    assert_agrees_with_a_plain_run(model, forcing, frequency, start, tolerance)


def rival_attractors(rng):
    """With little influx, cycles of one, two and three periods can attract side by side."""
    model = ApparentCompetition(a2=0.2, b2=1, r2=1, m=1, I=10 ** rng.uniform(-1.6, -0.8))
    forcing = {str(rng.choice(["r2", "m"])): rng.uniform(0.2, 0.6)}
    start = 5 * np.exp(rng.normal(0, 0.5, 3)) * [1, 0, 1]
    assert_agrees_with_a_plain_run(model, forcing, rng.uniform(0.15, 0.35), start)


def slow_competitors(rng):
    """While only growth rates vary, mean densities are those of the constant environment."""
    d12, d21 = 1 - 10 ** rng.uniform(-6, -0.3) * rng.uniform(0.3, 1, 2) * [1, rng.choice([1, -1])]
    rate, unit = 10 ** rng.uniform(-6, 6, 2)
    effects = dict(
        zip(("d1", "d2", "d12", "d21"), rate / unit * np.array([1, 1, d12, d21]), strict=True)
    )
    model = Competition(r1=rate, r2=rate, **effects)
    forcing = {"r1": rng.uniform(-0.5, 0.5), "r2": rng.uniform(-0.5, 0.5)}
    start = unit * rng.uniform(0.05, 1.5, 2)
    found = time_average(model, forcing, rate * 10 ** rng.uniform(-1.5, 0.5), start=start)
    d12, d21 = model.d12 / model.d1, model.d21 / model.d1
    both = np.array([1 - d12, 1 - d21]) / ((1 - d12) + d12 * (1 - d21))
    expected = unit * (both if d21 < 1 else np.array([1, 0]))
    # Rounding the parameters alone moves the answer by about this much.
    conditioning = 4e-16 / min(1 - d12, abs(1 - d21))
    assert np.allclose(found.mean_density, expected, found.error + conditioning, 0)


def subsidies(rng):
    """A predator that lives on its influx alone is linear in it, so its mean is I / m."""
    a, r, m, influx = 10 ** rng.uniform(-2, 1, 4)
    model = SubsidisedPredator(a=a, b=1, r=r, d=0.1, m=m, I=influx)
    x, y, frequency = rng.uniform(-0.9, 0.9), rng.uniform(-0.9, 0.9), 10 ** rng.uniform(-2, 1)
    start = [influx / m * 10 ** rng.uniform(-8, 8), 0]
    found = time_average(model, {"I": x, "a": y}, frequency, start=start)
    assert abs(found.mean_density[0] * m / influx - 1) <= found.error + 1e-14
    in_phase = x * influx * m / (m**2 + (2 * np.pi * frequency) ** 2)  # the predator's swing
    expected = r - a * (influx / m + y * in_phase / 2)
    assert abs(found.invasion_rate - expected) < 1e-6 * (r + a * influx / m + m)


FAMILIES = [open_communities, rival_attractors, slow_competitors, subsidies]


def check(family, seed):
    family(np.random.default_rng(seed))
