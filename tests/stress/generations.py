"""Two competitors in two habitats, checked by closed forms and by a plain loop over generations."""

import numba
import numpy as np

from patchselect import ConvergenceError
from patchselect.two_habitat import Competitors, Environment, Protocol, find_ess, simulate


@numba.njit
def _plain_run(r, capacity, alpha, multipliers, p, n, burn_in):
    """Return Eq. 2 and the mean log fitness. A species that starts at zero stays rare."""
    gradient, growth, fitness, mean = np.zeros(2), np.zeros(2), np.zeros(2), np.zeros(2)
    for t, multiplier in enumerate(multipliers):
        for i in range(2):
            for habitat in range(2):
                own, other = (p[i], p[1 - i]) if habitat == 0 else (1 - p[i], 1 - p[1 - i])
                k = capacity[i, habitat] * multiplier
                room = (k - own * n[i] - alpha[i] * other * n[1 - i]) / k
                fitness[habitat] = max(1 + r[i, habitat] * room, 0.01)
            mean[i] = p[i] * fitness[0] + (1 - p[i]) * fitness[1]
            if t >= burn_in:
                gradient[i] += (fitness[0] - fitness[1]) / mean[i]
                growth[i] += np.log(mean[i])
        n *= mean
    return gradient, growth / (len(multipliers) - burn_in)


def _multipliers(sigma, seed, generations):
    draws = np.random.default_rng([seed, 0, 0]).standard_normal(generations)
    return np.maximum(1 + sigma * draws, 0.01)


def two_habitats(rng):
    """At an ESS, selection points inward within the search's stated resolution on both sides."""
    growth = np.where(np.eye(2), rng.uniform(0.5, 1.5, (2, 2)), rng.uniform(0.05, 0.5, (2, 2)))
    capacity = np.where(np.eye(2), 900, 300) * rng.uniform(0.8, 1.2, (2, 2))
    model, sigma = (growth, capacity, rng.uniform(0.8, 1.5, 2)), rng.uniform(0, 0.5)
    protocol = Protocol(replicates=1, seed=int(rng.integers(2**32)))
    found = find_ess(Competitors(*model), Environment(sigma), protocol)
    if found.unresolved[0]:
        raise ConvergenceError
    noise = _multipliers(sigma, protocol.seed, 1200)
    reaches = np.geomspace(1e-4, 1e-2, 5) if not found.jagged[0] else np.linspace(0.005, 0.04, 8)
    for species in range(2):
        for side in (-1, 1):
            trials = np.clip(found.strategy[0] + side * np.outer(reaches, np.eye(2)[species]), 0, 1)
            assert trials[-1, species] == (1 + side) / 2 or any(
                side * _plain_run(*model, noise, trial, np.full(2, 200.0), 200)[0][species] <= 0
                for trial in trials
            )


def textbook_outcomes(rng):
    """Without noise, invasion rates and the outcome follow from r, K and alpha, however slow."""
    r = 10 ** rng.uniform(-4, 0.1, (2, 1)) * rng.uniform(0.5, 1, (2, 2))
    capacity = 10 ** rng.uniform(-6, 12) * rng.uniform(0.7, 1.4, (2, 2))
    p, alpha = np.where(rng.random(2) < 0.3, 1, rng.uniform(0.2, 0.8, 2)), rng.uniform(0, 1.5, 2)
    start = tuple(10 ** rng.uniform(-3, 6, 2))
    protocol = Protocol(replicates=2, start_density=start, burn_in=int(rng.choice([0, 200])))
    found = simulate(Competitors(r, capacity, alpha), Environment(0), p, protocol)
    shares = np.column_stack([p, 1 - p])
    alone = (shares * r).sum(axis=1) / (shares**2 * r / capacity).sum(axis=1)
    met = alpha[:, None] * (shares * alone[:, None])[::-1]
    rate = np.log((shares * np.maximum(1 + r * (1 - met / capacity), 0.01)).sum(axis=1))
    if (1 + r * (1 - shares * alone[:, None] / capacity)).min() < 0.01:
        return  # the floor on fitness would move the resident's equilibrium
    assert np.allclose(found.invasion_rate, rate, 1e-6, 1e-7 * r.max(axis=1))
    outcomes = {
        (True, True): "coexistence",
        (True, False): "species 2 excluded",
        (False, True): "species 1 excluded",
        (False, False): "neither species can invade",
    }
    assert found.outcome == outcomes[tuple(rate > 0)]


def restless_residents(rng):
    """Against slow and noisy, cycling or chaotic residents, a verdict has a long run's sign."""
    slow = rng.random() < 0.5
    r = np.full((2, 2), 10 ** rng.uniform(-3, -1.5) if slow else rng.uniform(1.9, 2.8))
    sigma = rng.uniform(0, 0.2) * slow
    model = r, np.full((2, 2), 10 ** rng.uniform(0, 8)), rng.choice([0.5, 0.8, 1.2, 1.5], 2)
    protocol = Protocol(seed=int(rng.integers(2**32)), start_density=(model[1][0, 0], 200))
    found = simulate(Competitors(*model), Environment(sigma), 1, protocol)
    noise = _multipliers(sigma, 1, 60_000)

    def plain_rates(burn_in, generations):
        residents = np.eye(2)[::-1] * model[1][0, 0] * 0.9
        run = noise[:generations], np.ones(2)
        return [_plain_run(*model, *run, residents[i], burn_in)[1][i] for i in range(2)]

    def is_near(rates):
        return np.allclose(found.invasion_rate.mean(axis=0), rates, 0.05, 0.02 * r[0, 0])

    rates = plain_rates(20_000, 60_000)
    signs = {"coexistence": [1, 1], "species 1 excluded": [-1, 1], "species 2 excluded": [1, -1]}
    signs["neither species can invade"] = [-1, -1]
    if not is_near(rates):  # chaos that precedes a cycle can outlast the protocol's run
        print(f"r = {r[0, 0]}: the invasion rates are those of a transient")
        assert not slow and is_near(plain_rates(protocol.burn_in, protocol.generations))
    assert np.sign(rates).tolist() == signs.get(found.outcome, np.sign(rates).tolist())


FAMILIES = [two_habitats, textbook_outcomes, restless_residents]


def check(family, seed):
    family(np.random.default_rng(seed))
