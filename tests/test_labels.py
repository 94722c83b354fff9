"""Every public function that takes arrays reads pandas labels, masks and float32 alike."""

import numpy as np
import pandas as pd
import pytest

from patchselect import InputError, community, congestion, forcing, two_habitat
from patchselect.community import Community, Noise, solve

SPECIES, PATCHES = ["vole", "shrew"], ["wood", "marsh", "field"]


def by_patch(*values):
    return pd.Series(values, PATCHES, float)


def by_species(*values):
    return pd.Series(values, SPECIES, float)


def pairs(*rows):
    return pd.DataFrame(rows, SPECIES, PATCHES[: len(rows[0])], float)


GROWTH, SHARES = pairs([0.9, 0.5, 0.7], [0.6, 1, 0.8]), pairs([0.5, 0.2, 0.3], [0.1, 0.6, 0.3])
EFFECTS = pd.DataFrame([[-1, -0.2], [-0.3, -0.9]], SPECIES, SPECIES)
COVARIANCE = pd.DataFrame([[1, 0.1, 0], [0.1, 0.1, 0], [0, 0, 0.4]], PATCHES, PATCHES)
VARIANCE, DENSITY = by_patch(1, 0.1, 0.4), by_species(1, 2)
RATES, CAPACITY = pairs([1.2, 0.1], [0.2, 1]), pairs([900, 300], [200, 800])
NOISE, SHORT = two_habitat.Environment(0.2), two_habitat.Protocol(replicates=2)
FORCED = forcing.Competition(r1=1, r2=1, d1=1, d2=1, d12=2, d21=2)


def model():
    return Community(GROWTH, EFFECTS, COVARIANCE)


def with_noise(noise):
    return solve(Community(GROWTH, EFFECTS, noise)).local_density


def competitors(capacity=CAPACITY, competition=DENSITY / 2):
    return two_habitat.Competitors(RATES, capacity, competition)


def linear(slope=SHARES):
    return congestion.Linear(GROWTH, slope)


# Each call takes one labelled argument, after another that has set the order.
CALLS = {
    "interaction": (EFFECTS, lambda x: solve(Community(GROWTH, x)).local_density),
    "covariance": (COVARIANCE, with_noise),
    "dense": (COVARIANCE, lambda x: with_noise(Noise.dense(x))),
    "independent": (VARIANCE, lambda x: with_noise(Noise.independent(x))),
    "correlated": (VARIANCE, lambda x: with_noise(Noise.correlated(x, 0.3))),
    "regions": (by_patch(1, 1, 2), lambda x: with_noise(Noise.regions(VARIANCE, x, 0.5))),
    "distance": (by_patch(0, 1, 5), lambda x: with_noise(Noise.distance(VARIANCE, x, 2))),
    "times": (by_patch(1, 2, 3), lambda x: Noise.dense(COVARIANCE).times(x)),
    "solve_batch": (GROWTH * 2, lambda x: community.solve_batch(model(), growth=[x]).strategy),
    "mean_density": (SHARES, lambda x: community.mean_density(model(), x)),
    "local_growth": (DENSITY, lambda x: community.local_growth(model(), SHARES, x)),
    "stochastic_growth": (SHARES, lambda x: community.stochastic_growth(model(), x)),
    "invasion_rate": (SHARES.iloc[1], lambda x: community.invasion_rate(model(), SHARES, 0, x)),
    "replicator": (SHARES, lambda x: community.replicator(model(), 1, x).strategy),
    "simulate": (
        DENSITY,
        lambda x: community.simulate(model(), SHARES, x, duration=1, seed=0).mean_density,
    ),
    "frontier": (COVARIANCE, lambda x: community.efficient_frontier(GROWTH.iloc[0], x, 5).strategy),
    "slope": (SHARES, lambda x: congestion.ideal_free(linear(x), DENSITY).abundance),
    "population": (DENSITY, lambda x: congestion.ideal_free(linear(), x).abundance),
    "weight": (GROWTH, lambda x: congestion.ideal_free(linear(), DENSITY, x).abundance),
    "critical": (DENSITY / 7, lambda x: congestion.stationary(linear(), critical=x).abundance),
    "supply": (VARIANCE, lambda x: congestion.parker_sutherland(GROWTH, x, DENSITY).abundance),
    "community_matrix": (SHARES, lambda x: congestion.community_matrix(GROWTH, x, 1, 1)),
    "lawlor_maynard_smith": (GROWTH, lambda x: congestion.lawlor_maynard_smith(SHARES, x, 1)),
    "capacity": (CAPACITY, lambda x: competitors(x).capacity),
    "competition": (DENSITY, lambda x: competitors(competition=x).competition),
    "strategy": (
        DENSITY / 3,
        lambda x: two_habitat.simulate(competitors(), NOISE, x, SHORT).density,
    ),
    "start": (
        pd.Series([0.9, 0.1], FORCED.species),
        lambda x: forcing.time_average(FORCED, {"r1": 0.1}, 1, start=x).mean_density,
    ),
}
each_call = pytest.mark.parametrize(("given", "call"), CALLS.values(), ids=CALLS)


@each_call
def test_the_order_of_labels_changes_nothing(given, call):
    reordered = given.iloc[::-1] if given.ndim == 1 else given.iloc[::-1, ::-1]
    assert np.allclose(call(reordered), call(given.to_numpy()), 1e-9, 1e-12)


@each_call
def test_a_label_that_disagrees_is_refused(given, call):
    with pytest.raises(InputError, match="heath"):
        call(given.rename(index={given.index[0]: "heath"}))


@each_call
def test_a_masked_cell_is_refused(given, call):
    masked = np.ma.array(given.to_numpy(), mask=False)
    masked[(0,) * given.ndim] = np.ma.masked
    with pytest.raises(InputError, match="masked"):
        call(masked)


@each_call
def test_float32_is_accepted(given, call):
    assert np.allclose(call(given.astype("f4")), call(given), 1e-4, 1e-6)


def test_labels_become_the_names():
    assert list(solve(model()).to_frame()["patch"]) == PATCHES * 2
    assert list(congestion.ideal_free(linear(), DENSITY).species) == SPECIES


def test_a_singular_covariance_rounded_to_float32_gives_the_same_answer():
    covariance = np.cov(np.random.default_rng(0).normal(size=(50, 20)))
    exact, rounded = (
        solve(Community(np.full((1, 50), 0.5), [[-1]], c))
        for c in (covariance, covariance.astype("f4"))
    )
    assert np.allclose(rounded.strategy, exact.strategy, 0, 1e-5)
