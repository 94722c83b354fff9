from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from patchselect import InputError
from patchselect.two_habitat import (
    Competitors,
    Environment,
    Protocol,
    coexistence_boundary,
    find_ess,
    simulate,
)
from patchselect.two_habitat._model import CHANNELS
from patchselect.two_habitat._replicates import find_each_ess

GHOST = Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])
NESTED = Competitors([[1.5, 0.1], [0.1, 1.0]], [[1000, 500], [300, 800]], [1.5, 1.2])
HARD = Competitors.hard_sink(1.2, [-0.6, -0.1], 1000, [0.8, 1.1])


def plain_run(c, environment, strategy, protocol, replicate):
    """Eqs. 1 to 4, one generation at a time."""
    draws = environment.multipliers(protocol.seed, replicate, protocol.generations)
    n, shares = (
        np.array(protocol.start_density),
        np.column_stack([strategy, 1 - np.array(strategy)]),
    )
    gradients, densities = [], []
    for m in draws[list(CHANNELS[environment.noise])].T.reshape(-1, 2, 2):
        local = shares * n[:, None]
        crowding = (local + c.competition[:, None] * local[::-1]) / c.capacity
        room = (m - crowding) / (m if environment.denominator == "current" else 1)
        fitness = 1 + c.growth * np.where(np.isinf(c.capacity), 1, room)
        fitness = np.maximum(fitness, environment.fitness_floor)
        mean = (shares * fitness).sum(axis=1)
        n = n * mean
        gradients.append((fitness[:, 0] - fitness[:, 1]) / mean)
        densities.append(n)
    return np.mean(gradients[protocol.burn_in :], 0), np.mean(densities[-protocol.window :], 0)


@pytest.mark.parametrize("competitors", [GHOST, HARD])
@pytest.mark.parametrize(
    "reading",
    [{"noise": noise} for noise in CHANNELS]
    + [{"denominator": "mean"}, {"truncation": "redraw"}, {"fitness_floor": 0.1}]
    + [{"distribution": "lognormal"}],
)
def test_the_vectorised_kernel_equals_a_plain_loop(competitors, reading):
    environment, protocol = Environment(0.4, **reading), Protocol(120, 30, 25, replicates=70)
    found = simulate(competitors, environment, [0.8, 0.3], protocol)
    for replicate in (0, 63, 69):
        gradient, density = plain_run(competitors, environment, [0.8, 0.3], protocol, replicate)
        assert_allclose(found.gradient[replicate], gradient, rtol=1e-7)
        assert_allclose(found.density[replicate], density, rtol=1e-7)


def within_four_errors(values, expected, error):
    own = values.std(ddof=1) / np.sqrt(len(values))
    # The floor covers the digits given, and densities that are zero in all but name.
    return abs(values.mean() - expected) <= 4 * np.hypot(own, error) + 2e-4


@pytest.mark.parametrize(("figures", "competitors"), [("fig3_4", GHOST), ("fig5_6", NESTED)])
def test_esss_agree_with_the_reference(reference, figures, competitors):
    rows = reference("schmidt_ess").query("figures == @figures")
    sigmas = sorted(set(rows.sigma))
    cases = [(competitors, Environment(sigma)) for sigma in sigmas]
    short = find_each_ess(cases, Protocol(replicates=400))
    long = find_each_ess(cases, Protocol(500_000, window=499_800, replicates=8), threads=2)
    for row in rows.itertuples():
        at, species = sigmas.index(row.sigma), int(row.quantity[1]) - 1
        field = "strategy" if row.quantity[0] == "p" else "density"
        protocol, limit = (getattr(run[at], field)[:, species] for run in (short, long))
        assert within_four_errors(protocol, row.protocol_mean, row.protocol_sd / 20), row
        assert within_four_errors(limit, row.long_run, row.long_run_se), row


def test_boundaries_agree_with_the_reference(reference):
    for (figure, name), rows in reference("schmidt_boundaries").groupby(["figure", "boundary"]):
        alphas = [0.8, 1.1] if figure == "fig1" else [0.95, 1.05]
        cases = [Competitors.hard_sink(r.rA, r.r1B, 1000, alphas) for r in rows.itertuples()]
        common = {"environment": Environment(0.4), "lost": int(name[2]), "threads": 2}
        short = coexistence_boundary(cases, protocol=Protocol(2000, replicates=60), **common)
        long = coexistence_boundary(
            cases, protocol=Protocol(100_000, replicates=8), criterion="invasion", **common
        )
        for i, row in enumerate(rows.itertuples()):
            assert within_four_errors(
                short.sink_growth[i], row.protocol_mean, row.protocol_sd / 60**0.5
            )
            assert within_four_errors(long.sink_growth[i], row.long_run, row.long_run_se)


def test_a_replicate_depends_only_on_the_seed_and_its_number():
    few = find_ess(GHOST, Environment(0.4), Protocol(replicates=3))
    cases = [(GHOST, Environment(sigma)) for sigma in (0.3, 0.4)]
    many = find_each_ess(cases, Protocol(replicates=70), threads=3)[1]
    assert_array_equal(few.strategy, many.strategy[:3])
    assert_array_equal(few.density, many.density[:3])


def test_two_esss_can_exist_side_by_side():
    protocol, environment = Protocol(50_000, replicates=2), Environment(0.178)
    shared, alone = (find_ess(NESTED, environment, protocol, start=s) for s in ([1, 0], [0.5, 0]))
    assert (shared.outcome, alone.outcome) == ("coexistence", "species 2 excluded")


def test_slow_exclusion_is_not_called_coexistence():
    close = Competitors.hard_sink(1.0, -0.5, 1000, [0.999, 1.001])
    found = find_ess(close, Environment(0.0))
    assert not found.extinct.any() and found.outcome == "species 2 excluded"


def test_a_clear_loser_is_excluded_even_if_the_winner_could_not_surely_invade():
    assert find_ess(NESTED, Environment(0.3)).outcome == "species 2 excluded"


def test_an_absent_species_stays_absent():
    found = find_ess(GHOST, Environment(0.3), Protocol(start_density=(200, 0)))
    assert (found.density[:, 1] == 0).all() and found.outcome == "species 2 absent"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: find_ess(GHOST, 0.3), "environment must be of type Environment"),
        (lambda: Environment(-1), "sigma is -1"),
        (lambda: Environment(0.1, noise="sharde"), "did you mean 'shared'"),
        (lambda: Protocol(generations=100), "generations is 100"),
        (lambda: replace(Protocol(), generations=10**9), "exceeds the limit"),
        (lambda: Competitors(-0.1, 100, 1), "must be a hard sink"),
        (lambda: Competitors(1, 0, 1), "capacity.*above 0"),
        (lambda: simulate(GHOST, Environment(0), [1.5, 0]), "at most 1"),
        (lambda: coexistence_boundary([GHOST], Environment(0), Protocol()), "hard sink"),
    ],
)
def test_bad_arguments_name_their_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()
