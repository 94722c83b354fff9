"""The proofs of Schreiber, Hening and Nguyen, tried on the library."""

import numpy as np

from patchselect.community import (
    Community,
    invasion_rate,
    local_growth,
    mean_density,
    replicator,
)
from patchselect.community._coefficients import regional_interaction
from tests.proofs.coess_draws import (
    Fixed,
    Symmetric,
    between,
    close,
    residents,
    shares,
    size,
)
from tests.proofs.coess_source_sink import *  # noqa: F403

NOT_COMPUTABLE = {}


def _sole(p, *_):
    return np.count_nonzero(p) == 1


def _several(p, *_):
    return np.count_nonzero(p) > 1


def _any_rank(rng, k):
    loadings = rng.normal(size=(k, rng.integers(1, k + 1)))
    return size(rng, None, -2, 0.5) * loadings @ loadings.T


def check_eq9_derived(rng):
    for _, _, p, mu, sigma in residents(rng, _any_rank, _several):
        variance = p @ sigma @ p
        assert (mu - sigma @ p)[p > 0] == close(p @ mu - variance)
        assert p @ mu - variance == close(-variance / 2)


def check_eq8_derived(rng):
    """The flow of small swaps between patches is the change that `replicator` makes."""
    sigma, p = _any_rank(rng, 3), shares(rng, 1, 3)
    growth = size(rng, (1, 3), -1, 1) + p[0] @ sigma @ p[0] / 2
    community, step = Community(growth, -size(rng, (1, 1, 3)), sigma), 1e-4

    def gain(to, away):
        swap = step * (np.eye(3)[to] - np.eye(3)[away])
        ahead, behind = (invasion_rate(community, p, 0, p[0] + way * swap) for way in (1, -1))
        return (ahead - behind) / (2 * step)

    flow = np.array([sum(p[0, l] * p[0, m] * gain(l, m) for m in range(3)) for l in range(3)])
    time = 1e-4 / np.abs(growth).max()
    change = (replicator(community, time, p).strategy - p)[0] / time
    assert change == close(flow, 0.02 * np.abs(flow).max())


def check_strictly_uninvadable(rng):
    for ess, i, *_ in residents(rng):
        assert invasion_rate(ess.community, ess.strategy, i, shares(rng, 3), ess.density) < 0


def check_synchrony_is_ideal_free(rng):
    for _, _, p, mu, sigma in residents(rng, lambda rng, k: np.full((k, k), size(rng)), _several):
        assert (mu - np.diag(sigma) / 2)[p > 0] == close(0)


def check_buffers_lose(rng):
    def buffers(p, sigma):
        return (p > 0) & (sigma @ p < -1e-9)

    for _, _, p, mu, sigma in residents(rng, _any_rank, lambda p, _, s: buffers(p, s).any(), 1):
        assert (mu[buffers(p, sigma)] < 0).all()


def check_all_populations_sinks(rng):
    for _, _, p, mu, sigma in residents(rng, wanted=_several):
        assert ((mu - np.diag(sigma) / 2)[p > 0] < 0).all()


def check_eq10(rng):
    for _, _, p, mu, sigma in residents(rng, _any_rank, _sole, 1):
        own, local = p.argmax(), np.diag(sigma)
        assert (mu - local / 2 < -(local[own] - 2 * sigma[own] + local) / 2)[p == 0].all()


def check_eq10_alike_patches(rng):
    def alike(rng, k):
        rho = between(rng, -0.5, 1)
        return size(rng) * (rho + (1 - rho) * np.eye(k))

    for _, _, p, mu, sigma in residents(rng, alike, _sole, 1):
        variance, rho = sigma[0, 0], sigma[0, 1] / sigma[0, 0]
        assert (mu[p == 0] - variance / 2 < -variance * (1 - rho)).all()


def check_sole_patch_iff(rng):
    for _, _, p, mu, sigma in residents(rng, wanted=_sole, cases=1) + residents(rng):
        main = p.argmax()
        assert np.delete(mu < sigma[main] - sigma[main, main] / 2, main).all() == _sole(p)


def check_no_empty_stochastic_sinks(rng):
    found = residents(rng, lambda rng, k: np.diag(size(rng, k)), lambda p, *_: not p.all())
    assert all((each.mu[each.p == 0] <= 0).all() for each in found)


def check_bounded(rng):
    m = Fixed.draw(rng, predation=True)
    (alpha1, beta1), (beta2, alpha2) = np.abs(m.sums)
    weighted = np.diag([beta2, beta1]) @ regional_interaction(m.effects, m.p)
    expected = -2 * np.diag([alpha1 * beta2, alpha2 * beta1])
    assert weighted + weighted.T == close(expected)

    x, competing = size(rng, 2), regional_interaction(-size(rng, (2, 2, 2)), m.p)
    assert x @ (competing + competing.T) @ x < 0


def _invasion_of(m, resident):
    """Return the library's rate for the other species, when `resident` is established alone."""
    own, density = [resident], np.zeros(2)
    alone = Community(m.growth[own], m.effects[np.ix_(own, own)], m.noise[own])
    density[own] = mean_density(alone, m.p[own])
    return invasion_rate(m.community(), m.p, 1 - resident, m.p[1 - resident], density)


def check_predator_prey_formulas(rng):
    m = Fixed.draw(rng, predation=True)
    ((alpha1, beta1), (beta2, alpha2)), (gain, loss) = np.abs(m.sums), m.when_rare * [1, -1]
    assert _invasion_of(m, 0) == close(gain / alpha1 * beta2 - loss)
    numerators = np.array([alpha2 * gain + beta1 * loss, beta2 * gain - alpha1 * loss])
    assert mean_density(m.community(), m.p) == close(numerators / (alpha1 * alpha2 + beta1 * beta2))


def check_predator_prey_selection(rng):
    m, x, q = Fixed.draw(rng, predation=True), size(rng, 2), shares(rng, 2)
    swap = np.array([1e-3, -1e-3])
    for i in (0, 1):
        rates = m.growth[i] + m.effects[i, 0] * m.p[0] * x[0] + m.effects[i, 1] * m.p[1] * x[1]
        mutants = (q, m.p[i] + swap, m.p[i] - swap)
        rate, ahead, behind = (invasion_rate(m.community(), m.p, i, each, x) for each in mutants)
        assert rate == close(q @ rates - q @ m.noise[i] @ q / 2)
        assert (ahead - behind) / 2 == close(swap @ (rates - m.noise[i] @ m.p[i]))


def check_noise_harms_fixed_predator(rng):
    m, patch = Fixed.draw(rng, predation=True), rng.integers(2)
    noise = m.noise.copy()
    # The rise is kept below the predator's invasion rate, so that it still persists.
    noise[1, patch, patch] += between(rng, 0, 2 * _invasion_of(m, 0) / m.p[1, patch] ** 2)
    before, after = (mean_density(each.community(), m.p) for each in (m, m._replace(noise=noise)))
    assert after[1] < before[1]


def check_local_exclusion(rng):
    variance, stochastic = size(rng, 2), size(rng, 2) * [rng.choice([-1, 1]), 1]
    growth, noise = (stochastic + variance / 2)[:, None], variance[:, None, None]
    m = Fixed(growth, -np.ones((2, 2, 1)), noise, np.ones((2, 1)))
    assert _invasion_of(m, 1) == close(stochastic[0] - stochastic[1])


def check_competitor_formulas(rng):
    m = Fixed.draw(rng, predation=False)
    ((own1, cross2), (cross1, own2)), (rare1, rare2) = -m.sums, m.when_rare
    assert _invasion_of(m, 1) == close(rare1 - cross2 / own2 * rare2)
    numerators = np.array([own2 * rare1 - cross2 * rare2, own1 * rare2 - cross1 * rare1])
    assert mean_density(m.community(), m.p) == close(numerators / (own1 * own2 - cross1 * cross2))


def _fixed_symmetric(rng):
    f = between(rng, 0, 1)
    return Symmetric.draw(rng).persisting(rng, f), f


def check_symmetric_formulas(rng):
    (m, f), g = _fixed_symmetric(rng), between(rng, 0, 1)
    community, p = m.community(), m.strategy(f)
    local = m.high - f * m.difference - m.v * (f**2 + (1 - f) ** 2) / m.k
    assert m.high - local_growth(community, p)[0, 0] == close(local)
    expected = m.high - g * m.difference - local - m.v * (g**2 + (1 - g) ** 2) / m.k
    assert invasion_rate(community, p, 0, m.strategy(g)[0]) == close(expected)


def check_symmetric_selection(rng):
    (m, f), step = _fixed_symmetric(rng), 1e-3
    ahead, behind = (
        invasion_rate(m.community(), m.strategy(f), 0, m.strategy(g)[0])
        for g in (f + step, f - step)
    )
    assert (ahead - behind) / (2 * step) == close(2 * m.v * (1 - 2 * f) / m.k - m.difference)


def check_eq17(rng):
    m = Symmetric.draw(rng)
    assert (m.solved_share() == 0) == (m.difference > 2 * m.v / m.k)


def check_eq18(rng):
    m = Symmetric.draw(rng, apart=False)
    share = m.solved_share()
    assert share == close(0.5 - m.k * m.difference / (4 * m.v)) and 0 < share < 0.5


def check_overlap_rises(rng):
    m = Symmetric.draw(rng, apart=False)
    calmer = m._replace(v=between(rng, m.k * m.difference / 2, m.v))
    more_alike = m._replace(difference=between(rng, 0, m.difference))
    assert calmer.solved_share() < m.solved_share() < more_alike.solved_share()


def check_eq19(rng):
    m = Symmetric.draw(rng)
    assert m.solve().density == close([m.density(m.share)] * 2)


def check_accelerating_decline(rng):
    """The claim is not reproduced. What the proof shows is that the fall slows."""
    m = Symmetric.draw(rng, apart=False)
    low = between(rng, m.k * m.difference / 2, m.v)
    first, middle, last = (m._replace(v=v).solve().density[0] for v in np.linspace(low, m.v, 3))
    assert first - middle > middle - last > 0


def check_strict_in_empty_patches(rng):
    m = Symmetric.draw(rng, apart=True)
    ess = m.solve()
    p, worth = ess.strategy[0], ess.local_growth[0] - m.v * ess.strategy[0]
    assert worth[p == 0].max() < worth[p > 0].min()
