"""The proved claims of Schreiber (2012), tried against the library, which has linear growth."""

import numpy as np
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from patchselect.community import invasion_rate, mean_density, persistence, replicator, simulate
from tests.proofs import schreiber_draws as draw

NOT_COMPUTABLE = {}


def close(found, expected):
    assert_allclose(found, expected, rtol=1e-6, atol=1e-8)


def check_stochastic_growth_derived(rng):
    k = rng.integers(1, 4)
    p, r, sigma = draw.shares(rng, k), draw.signed(rng, k), draw.covariance(rng, k)
    found = invasion_rate(draw.community(rng, r, sigma), [p], 0, p, density=0)
    close(found, p @ r - p @ sigma @ p / 2)


def check_shared_noise_term(rng):
    p, q, sigma = draw.shares(rng, 2), draw.shares(rng, 2), draw.covariance(rng, 2)
    r = draw.signed(rng, 2)
    steps, step = 4000, 1e-5 / max(sigma.max(), *abs(r))  # so short that crowding stays negligible
    run = simulate(
        draw.community(rng, r, sigma, crowding=1e-12),
        [p],
        [1],
        duration=steps * step,
        step=step,
        seed=int(rng.integers(2**31)),
        mutants=[(0, q)],
        mutant_density=1,
        record_every=1,
    )
    resident, mutant = np.diff(np.log(run.trajectory), axis=0).T
    for changes, mix in ((resident, p), (mutant, q), (resident - mutant, p - q)):
        assert_allclose(changes.var() / step, mix @ sigma @ mix, rtol=6 * np.sqrt(2 / steps))


def check_eq7(rng):
    start, sigma, crowding = draw.shares(rng, 3), draw.covariance(rng, 3), draw.sizes(rng, 3)
    r = draw.persisting(rng, start, sigma)

    def change(_, p):
        total = (p @ r - p @ sigma @ p / 2) / (p**2 @ crowding)
        return p * (r - crowding * p * total + (sigma @ p / 2 - sigma) @ p)

    duration = 0.01 / (np.abs(change(0, start) / start).max() + np.abs(r).max() + sigma.max())
    expected = solve_ivp(change, (0, duration), start, rtol=1e-10, atol=1e-14).y[:, -1]
    found = replicator(draw.community(rng, r, sigma, crowding), duration, [start]).strategy[0]
    assert_allclose(np.log(found / start), np.log(expected / start), rtol=1e-3, atol=1e-7)


def check_mean_abundance(rng):
    p, sigma, crowding = draw.shares(rng, 2), draw.covariance(rng, 2), draw.sizes(rng, 2)
    r = draw.persisting(rng, p, sigma)
    found = mean_density(draw.community(rng, r, sigma, crowding), [p])
    close(found, (p @ r - p @ sigma @ p / 2) / (p**2 @ crowding))


def check_best_symmetric_growth(rng):
    (k, variance, rho), r = draw.identical_patches(rng), draw.signed(rng)
    best = persistence(draw.community(rng, r, draw.equally_correlated(k, variance, rho)))
    close(best.growth_rate, r - variance * (1 + (k - 1) * rho) / (2 * k))


def check_eq8(rng):
    k, variance, rho = draw.identical_patches(rng)
    threshold = variance * (1 + rho * (k - 1)) / (2 * k)
    sigma, margin = draw.equally_correlated(k, variance, rho), variance * draw.sizes(rng) / 100
    assert draw.ess(rng, threshold - margin, sigma, draw.sizes(rng)).density[0] == 0
    found = draw.ess(rng, threshold + margin, sigma, draw.sizes(rng))
    assert found.density[0] > 0
    close(found.strategy, 1 / k)


def check_eqB1(rng):
    sigma = draw.covariance(rng, 2, singular=False)
    r = sigma @ draw.shares(rng, 2) + draw.signed(rng)  # all that give positive shares
    inverse = np.linalg.inv(sigma)
    centred = r - r.mean()  # which leaves the formula as it is, with less rounding error
    formula = inverse @ (centred - ((inverse @ centred).sum() - 1) / inverse.sum())
    close(persistence(draw.community(rng, r, sigma)).strategy[0], formula)


def is_used(rng, sigma, stochastic_growth):
    """Whether the second patch is used beside a source."""
    r = sigma.diagonal() / 2 + [draw.sizes(rng), stochastic_growth]
    return draw.ess(rng, r, sigma).local_abundance[0, 1] > 0


def assert_used_just_above(rng, sigma, threshold):
    factor = 1 + draw.sizes(rng)  # the threshold is negative, so both are sinks
    assert is_used(rng, sigma, threshold / factor)
    assert not is_used(rng, sigma, threshold * factor)


def check_eq9(rng):
    sigma = draw.covariance(rng, 2)
    assert_used_just_above(rng, sigma, sigma[0, 1] - sigma.trace() / 2)


def check_eq9_at_extremes(rng):
    source, sink = draw.sizes(rng, 2, decades=1)
    opposed = np.outer([source, -sink], [source, -sink])
    assert_used_just_above(rng, opposed, -((source + sink) ** 2) / 2)
    assert not is_used(rng, np.full((2, 2), source**2), -draw.sizes(rng) / 100)


def check_eq10_derived(rng):
    sigma = draw.covariance(rng, 3)
    found = draw.fully_occupied(rng, sigma)
    p = found.strategy[0]
    close(found.local_growth[0] - sigma @ p, -p @ sigma @ p / 2)


def check_equalising_rate(rng):
    sigma = draw.independent(rng, 3)
    found = draw.fully_occupied(rng, sigma)
    p, variance = found.strategy[0], sigma.diagonal()
    close(found.local_growth[0] - p * variance, -(p**2) @ variance / 2)


def with_a_source(rng, sigma):
    """Each patch's stochastic growth when rare, of which the first is positive, and the ESS."""
    stochastic = np.append(draw.sizes(rng), draw.signed(rng, len(sigma) - 1))
    return stochastic, draw.ess(rng, stochastic + sigma.diagonal() / 2, sigma)


def check_sources_occupied(rng):
    stochastic, found = with_a_source(rng, draw.covariance(rng, 3))
    assert (found.local_abundance[0, stochastic > 0] > 0).all()


def check_sinks_occupied_if_independent(rng):
    sigma = draw.independent(rng, 3)
    r = draw.persisting(rng, draw.shares(rng, 3), sigma)
    p = draw.ess(rng, r, sigma).strategy[0]
    assert ((p > 0) == (r > -p @ sigma @ p / 2)).all()

    # Random growth rates seldom lie near the threshold, so put the third patch on either side.
    r = draw.persisting(rng, draw.shares(rng, 2), sigma[:2, :2])
    crowding, factor = draw.sizes(rng, 3), 1 + draw.sizes(rng)
    p = draw.ess(rng, r, sigma[:2, :2], crowding[:2]).strategy[0]
    threshold = -p @ sigma[:2, :2] @ p / 2
    for third, used in ((threshold / factor + 1e-6, True), (threshold * factor - 1e-6, False)):
        assert (draw.ess(rng, np.append(r, third), sigma, crowding).strategy[0, 2] > 0) == used


def check_synchrony_is_ideal_free(rng):
    k = rng.integers(1, 4)
    stochastic, found = with_a_source(rng, np.full((k, k), draw.sizes(rng)))
    occupied = found.local_abundance[0] > 0
    assert (occupied == (stochastic > 0)).all()
    close(found.stochastic_growth[0, occupied], 0)


def synchronous_shares(rng, birth, death, capacity, variance):
    sigma = np.full((len(birth), len(birth)), variance)
    return draw.ess(rng, birth - death, sigma, birth / capacity).strategy[0]


def check_exact_matching(rng):
    k, variance = rng.integers(3, 6), draw.sizes(rng)
    death, capacity, factor = draw.sizes(rng, k), draw.sizes(rng, k), 1 + draw.sizes(rng, k)
    birth = (death + variance / 2) * np.append(factor[:3], 1 / factor[3:])  # sources, then sinks
    alone = np.maximum(capacity * (1 - (death + variance / 2) / birth), 0)
    close(synchronous_shares(rng, birth, death, capacity, variance), alone / alone.sum())


def check_variance_evens_preferences(rng):
    """The proof refutes this claim, so the check is that the shares grow less alike."""
    death, capacity, high = draw.sizes(rng, 3)
    low = high / (1 + draw.sizes(rng, decades=1))
    birth = death + high / 2 + draw.sizes(rng, 2).cumsum()
    before, after = (synchronous_shares(rng, birth, death, capacity, v)[1] for v in (low, high))
    assert after > before > 0.5


def check_eqC6(rng):
    k, variance, rho, found = draw.regions(rng)
    p, growth = found.strategy[0, [0, -1]], found.local_growth[0, [0, -1]]
    close(found.strategy[0], p.repeat(k))
    pooled = variance * (1 + rho * (k - 1))
    close(growth - p * pooled, -(p**2 * k) @ pooled / 2)


def check_riskier_region_avoided(rng):
    k, variance, rho, found = draw.regions(rng)
    p, pooled = found.strategy[0, [0, -1]], variance * (1 + rho * (k - 1))
    assert 0 < p[pooled.argmax()] < p[pooled.argmin()]
