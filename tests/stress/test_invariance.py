"""No model's answer depends on the units of time or density, on an offset, or on the order."""

import os
from dataclasses import replace

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from patchselect import Community, solve
from patchselect.congestion import ideal_free
from patchselect.forcing import ApparentCompetition, Competition, time_average
from patchselect.two_habitat import Competitors, Environment, Protocol, find_ess, simulate

EXAMPLES = int(os.environ.get("STRESS_CASES", 100)) // 5
seeded = settings(max_examples=EXAMPLES, derandomize=True, deadline=None, database=None)
generators = st.integers(0, 2**32).map(np.random.default_rng)
units = st.floats(-6, 6).map(lambda power: 10.0**power)


def _community(rng, n, k):
    effects, factors = rng.uniform(0, 1, (n, n)), rng.normal(0, 0.4, (n, k, k))
    interaction = -effects @ effects.T - 0.1 * np.eye(n)
    return rng.uniform(-0.3, 1.5, (n, k)), interaction, factors @ factors.swapaxes(1, 2)


@seeded
@given(generators, units, st.tuples(units, units, units))
def test_community_in_other_units_and_order(rng, rate, density):
    b, a, s = _community(rng, 3, 4)
    i, l, unit = rng.permutation(3), rng.permutation(4), np.array(density)
    base = solve(Community(b, a, s))
    changed = Community(rate * b[i][:, l], rate * a[i][:, i] / unit, rate * s[i][:, l][:, :, l])
    found = solve(changed)
    assert np.allclose(found.strategy, base.strategy[i][:, l], 0, 1e-7)
    assert np.allclose(found.density / unit, base.density[i], 1e-7, 0)
    assert (found.coexistence, found.stable) == (base.coexistence, base.stable)


@seeded
@given(generators, units)
def test_noise_common_to_all_patches_only_offsets_growth(rng, variance):
    b, a, s = _community(rng, 2, 4)
    common = np.sqrt(variance)
    base, found = solve(Community(b, a, s)), solve(Community(b + common / 2, a, s + common))
    assert np.allclose(found.local_density, base.local_density, 1e-6, 1e-7)


@seeded
@given(generators, units, units, st.floats(-1e3, 1e3))
def test_congestion_in_other_units_and_order_with_an_offset(rng, rate, unit, offset):
    top, capacity = rng.uniform(1, 3, (2, 3, 4))
    power, population = rng.uniform(0.5, 4, 3), rng.uniform(1, 4, 3)

    def distribute(species, habitats, rate=1, unit=1, offset=0):
        def curve(i, j):
            return lambda n: rate * (offset + top[i, j] - (n / unit / capacity[i, j]) ** power[i])

        curves = [[curve(i, j) for j in habitats] for i in species]
        return ideal_free(curves, unit * population[species]).abundance / unit

    i, j = rng.permutation(3), rng.permutation(4)
    base = distribute([0, 1, 2], range(4))
    assert np.allclose(distribute(i, j, rate, unit, offset), base[i][:, j], 1e-6, 1e-7)


@seeded
@given(generators, units, units, units)
def test_forcing_in_other_units(rng, rate, prey, predator):
    a, b, r, m, influx = rng.uniform(0.4, 1.2, 5)
    forcing, frequency = {"a2": rng.uniform(0, 0.6)}, 10 ** rng.uniform(-1.5, 0.3)
    base = time_average(ApparentCompetition(a2=a, b2=b, r2=r, m=m, I=influx), forcing, frequency)
    model = ApparentCompetition(
        a2=a * rate / predator,
        b2=b * predator / prey,
        r2=r * rate,
        m=m * rate,
        I=influx * rate * prey,
    )
    found = time_average(model, forcing, frequency * rate)
    assert np.allclose(found.mean_density / [predator, 1, prey], base.mean_density, 2e-7, 0)
    assert found.cycle == base.cycle


@seeded
@given(generators)
def test_forced_competitors_in_either_order_and_half_a_period_later(rng):
    (r1, r2), (d12, d21) = rng.uniform(0.8, 1.2, 2), rng.uniform(0.1, 0.5, 2)
    x, y, frequency = *rng.uniform(-0.4, 0.4, 2), 10 ** rng.uniform(-1.5, 0.3)
    model = Competition(r1=r1, r2=r2, d1=1, d2=0.9, d12=d12, d21=d21)
    swapped = Competition(r1=r2, r2=r1, d1=0.9, d2=1, d12=d21, d21=d12)
    base = time_average(model, {"r1": x, "d21": y}, frequency, start=[1, 1])
    found = time_average(swapped, {"r2": -x, "d12": -y}, frequency, start=[1, 1])
    assert np.allclose(found.mean_density[::-1], base.mean_density, 2e-7, 0)


@seeded
@given(generators, units)
def test_two_habitats_in_another_unit_and_order(rng, unit):
    """Time is counted in generations, so it has no unit to change."""
    growth = np.where(np.eye(2), rng.uniform(0.5, 1.5, (2, 2)), rng.uniform(0.05, 0.5, (2, 2)))
    capacity = np.where(np.eye(2), 900, 300) * rng.uniform(0.8, 1.2, (2, 2))
    alpha, noise = rng.uniform(0.5, 1.2, 2), Environment(rng.uniform(0, 0.2))
    model, protocol = Competitors(growth, capacity, alpha), Protocol(replicates=2)
    scaled = replace(protocol, start_density=(200 * unit, 200 * unit), extinct_below=unit)
    mirrored = Competitors(growth[::-1, ::-1], unit * capacity[::-1, ::-1], alpha[::-1])

    p = rng.random(2)
    base, found = (
        simulate(model, noise, p, protocol),
        simulate(mirrored, noise, 1 - p[::-1], scaled),
    )
    assert np.allclose(found.density[:, ::-1] / unit, base.density, 1e-7, 1e-60)
    assert np.allclose(found.invasion_rate[:, ::-1], base.invasion_rate, 1e-6, 1e-9)

    ess = find_ess(Competitors(growth, unit * capacity, alpha), noise, scaled)
    assert np.allclose(ess.strategy, find_ess(model, noise, protocol).strategy, 0, 1e-3)
