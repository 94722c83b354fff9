import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from patchselect import Community, InputError, Noise, solve
from patchselect.community import invasion_rate, mean_density, replicator

TWO = {"growth": [[1, 1], [1, 1]], "interaction": -np.eye(2), "species": ["fox", "owl"]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"growth": [1, 1]}, r"growth has shape \(2,\)"),
        ({"growth": [[1, 1], [1]]}, "growth must be real numbers"),
        ({"growth": [[1, np.nan], [1, 1]]}, r"growth\[0, 1\] is nan"),
        ({"interaction": -np.eye(3)}, "interaction has shape"),
        ({"interaction": [[-1, 0], [0, 0]]}, "owl has no self-limitation"),
        ({"interaction": [[0.1, 0], [0, -1]]}, "fox has no self-limitation"),
        ({"interaction": [[-1, 2], [0.6, -1]]}, "mutualism among species fox, owl.*without bound"),
        ({"covariance": [np.eye(2), [[1, 0.5], [0.2, 1]]]}, r"owl.*entry \(1, 2\) is 0.5"),
        ({"covariance": [[[1, 2], [2, 1]], np.eye(2)]}, "fox.*eigenvalue -1"),
        ({"covariance": [[0, 1e-3], [1e-3, 1]]}, "not positive semi-definite"),
        ({"covariance": -np.eye(2)}, r"variance\[0\] is -1"),
        ({"covariance": Noise.independent([1, 1, 1])}, "covers 3 patches"),
        (
            {"growth": pd.DataFrame(np.eye(2), [1, 0]), "interaction": pd.DataFrame(-np.eye(2))},
            "labels differ",
        ),
        ({"species": ["fox", "fox"]}, "more than once"),
    ],
)
def test_bad_input_names_its_cause(change, message):
    with pytest.raises(InputError, match=message):
        Community(**TWO | change)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: Noise.correlated([1] * 5, -0.3), "impossible among all 5 patches.*-0.25"),
        (lambda: Noise.regions([1] * 3, "aaa", -0.6), "of region 'a'"),
        (lambda: Noise.regions([1] * 2, "ab", {"a": 0}), "no value for region 'b'"),
        (lambda: Noise.ar1([1, 1], 1.5), "at most 1"),
        (
            lambda: Noise.distance(np.ones(10**5), np.random.default_rng(0).random((10**5, 2)), 1),
            r"80 GB.*exceeds the limit",
        ),
        (lambda: Community(np.ones((201, 1)), -np.eye(201)), "species: 201 exceeds the limit"),
    ],
)
def test_impossible_or_oversized_input_is_refused(build, message):
    with pytest.raises(InputError, match=message):
        build()


def test_mild_mutualism_and_an_unregulated_predator_are_ordinary():
    assert_allclose(solve(Community([[1], [1]], [[-1, 0.5], [0.5, -1]])).density, [2, 2])
    assert_allclose(solve(Community([[1], [-0.2]], [[-1, -1], [0.5, 0]])).density, [0.4, 0.6])


def test_array_order_and_later_changes_to_an_argument_do_not_matter():
    growth = np.asfortranarray([[1.0, 2, 3], [3, 2, 1]])
    community = Community(growth, -np.eye(2))
    growth[:] = 0
    assert_allclose(solve(community).local_density, [[1, 2, 3], [3, 2, 1]])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda c: mean_density(c, [[0.5, 0.6], [1, 0]]), "must sum to 1"),
        (lambda c: mean_density(c, 0.5), "undetermined"),
        (lambda c: mean_density(c, [[1, 0], [0, 1]]), "cannot all persist"),
        (lambda c: invasion_rate(c, 0.5, 2, [1, 0]), "no species 2"),
        (replicator, "singular at the start"),
    ],
)
def test_bad_strategies_are_refused(call, message):
    with pytest.raises(InputError, match=message):
        call(Community([[1, 1], [1, -1]], -np.ones((2, 2))))
