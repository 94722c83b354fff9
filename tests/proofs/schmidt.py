"""The proved claims of Schmidt et al., tried on the library's generation loop.

A run starts exactly in the state that a claim is about, so unstable equilibria are tried too.
"""

import numpy as np
from numpy.testing import assert_allclose

from patchselect.two_habitat import Competitors, Environment, Protocol, find_ess
from patchselect.two_habitat._lanes import Lanes

NOT_COMPUTABLE = {}

FLOOR = 1e-6  # the proofs have no floor on fitness, and this is the least that the library allows
CONSTANT = Environment(0, fitness_floor=FLOOR)
A, B = 0, 1


def spread(rng, low, high, size=None):
    return np.exp(rng.uniform(np.log(low), np.log(high), size))


def fraction(rng, size=None):
    """Draw from between 0 and 1, coming close to both."""
    odds = spread(rng, 1e-3, 1e3, size)
    return odds / (1 + odds)


def run(competitors, shares, start, environment=CONSTANT, generations=1):
    """Return the means of one run for each pair of shares, as [species, pair]."""
    protocol = Protocol(generations, burn_in=0, window=1, replicates=1, start_density=tuple(start))
    shares = np.atleast_2d(shares)
    return Lanes.of([(competitors, environment)] * len(shares), protocol).run(shares.T)


def any_values(rng):
    """Return growth rates, capacities and competition coefficients."""
    return spread(rng, 1e-3, 100, (2, 2)), spread(rng, 1e-2, 1e6, (2, 2)), spread(rng, 0.01, 100, 2)


def eq5_bounds(capacity, competition):
    """Return, by rare species and habitat, the printed bound on the habitat's dominant species."""
    (_, k1b), (k2a, _) = capacity
    a12, a21 = competition
    return {(1, A): k2a / a21, (0, A): a12 * k2a, (0, B): k1b / a12, (1, B): a21 * k1b}


def under_eq5(rng):
    growth, capacity, competition = any_values(rng)
    bounds = eq5_bounds(capacity, competition)
    for habitat in (A, B):
        least = max(bounds[0, habitat], bounds[1, habitat])
        capacity[habitat, habitat] = least * (1 + spread(rng, 1e-4, 100))
    return Competitors(growth, capacity, competition)


def growth_when_rare(competitors, rare, habitat, environment=CONSTANT):
    """Return a rare species' log fitness in a habitat that the other fills to this year's K."""
    start = competitors.capacity[:, habitat] * environment.multipliers(0, 0, 1).item()
    start[rare] = 0
    return run(competitors, [1 - habitat] * 2, start, environment).growth[rare, 0]


def mutants(rng, shares):
    """Return the log fitness and Eq. 2 of rare mutants of a resident, over 1 to 100 years."""
    growth, capacity, _ = any_values(rng)
    growth, capacity = growth[0], capacity[0]
    if rng.random() < 0.5:
        growth[B], capacity[B] = -fraction(rng), np.inf
    clones = Competitors([growth] * 2, [capacity] * 2, [1, 1])
    environment = Environment(spread(rng, 0.01, 2), noise=rng.choice(["shared", "by_habitat"]))
    pairs = np.column_stack([np.full(len(shares), fraction(rng)), shares])
    # So few residents leave the first year's fitnesses above the floor, and so unequal.
    start = 1e-3 * capacity.min() * fraction(rng), 0
    means = run(clones, pairs, start, environment, round(spread(rng, 1, 100)))
    return means.growth[1], means.gradient[1]


def check_eq2_is_the_slope(rng):
    share = fraction(rng)
    step = 1e-4 * min(share, 1 - share)
    (below, _, above), (_, eq2, _) = mutants(rng, [share - step, share, share + step])
    assert_allclose((above - below) / (2 * step), eq2, rtol=1e-5, atol=1e-7)


def check_second_order_condition(rng):
    low = fraction(rng)
    high = low + (1 - low) * rng.uniform(0.1, 1)
    log_fitness, eq2 = mutants(rng, [low, (low + high) / 2, high])
    assert eq2[0] > eq2[1] > eq2[2]
    assert log_fitness[1] > (log_fitness[0] + log_fitness[2]) / 2 - 1e-14


def check_sink_use_is_transient(rng):
    """Draw an equilibrium of one species or both, and then the capacities that make it one."""
    growth = np.full(2, np.inf)
    while growth.max() > 100:  # the library's limit
        share, mortality = np.minimum(1.01 * fraction(rng, 2), 1), fraction(rng, 2)
        surplus = mortality * (1 - share) / share  # the source must make good the sink's losses
        growth = surplus + spread(rng, 1e-3, 100, 2)
    competition = spread(rng, 0.01, 100, 2)
    density = spread(rng, 1e-2, 1e6, 2) * [1, rng.integers(2)]
    crowding = share * density + competition * (share * density)[::-1]
    capacity = np.column_stack([crowding / (1 - surplus / growth), [np.inf] * 2])
    competitors = Competitors(np.column_stack([growth, -mortality]), capacity, competition)
    means = run(competitors, share, density)
    assert_allclose(means.density[:, 0], density, rtol=1e-9)
    assert_allclose(means.gradient[:, 0], mortality / share, rtol=1e-6)
    assert (means.gradient > 0).all()


def check_eq5_thresholds(rng):
    growth, capacity, competition = any_values(rng)
    for (rare, habitat), bound in eq5_bounds(capacity, competition).items():
        rates = []
        for factor in (1, 1 + spread(rng, 1e-4, 100), fraction(rng)):
            moved = capacity.copy()
            moved[habitat, habitat] = factor * bound
            rates.append(growth_when_rare(Competitors(growth, moved, competition), rare, habitat))
        at, over, under = rates
        assert abs(at) < 1e-12
        assert over > 0 > under if rare == habitat else over < 0 < under


def check_dominance_in_any_year(rng):
    competitors = under_eq5(rng)
    # The first lognormal draw of seed 0 falls as sigma grows, and the first normal one rises.
    distribution = rng.choice(["normal", "lognormal"])
    year = Environment(spread(rng, 0.01, 100), fitness_floor=FLOOR, distribution=distribution)
    for habitat in (A, B):
        assert growth_when_rare(competitors, habitat, habitat, year) > 0
        assert growth_when_rare(competitors, 1 - habitat, habitat, year) < 0


def check_partitioning_is_an_ess(rng):
    competitors = under_eq5(rng)
    filled = np.diag(competitors.capacity)
    on_first, on_second = run(competitors, [1, 0], filled).gradient[:, 0]
    assert on_first > 0 > on_second
    if np.diag(competitors.growth).max() < 2:  # so that the densities stay at their equilibrium
        protocol = Protocol(replicates=1, start_density=tuple(filled))
        assert find_ess(competitors, CONSTANT, protocol, start=[1, 0]).strategy.tolist() == [[1, 0]]


def check_lone_species_settles(rng):
    growth = rng.choice([spread(rng, 1e-3, 1.5), rng.uniform(1, 1.5), 1.5])
    capacity = spread(rng, 1e-2, 1e6)
    alone = Competitors(np.full((2, 2), growth), np.full((2, 2), capacity), [1, 1])
    shares = [rng.integers(2)] * 2
    assert run(alone, shares, [1e-9 * capacity, 0]).growth[0, 0] > 0
    for nudge in (-1e-4, 1e-4):
        later = run(alone, shares, [capacity * (1 + nudge), 0], generations=10).density[0, 0]
        assert abs(later / capacity - 1) < abs(nudge)
