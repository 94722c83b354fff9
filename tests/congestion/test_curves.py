"""Textbook suitabilities whose answers have closed forms."""

import numpy as np
import pytest

from patchselect import ConvergenceError, InputError
from patchselect.congestion import ideal_free, stationary

QUALITY = np.array([5, 1, 2.0])
SHAPES = {f"theta {t}": lambda u, t=t: 1 - u**t for t in (4, 6, 10)}
SHAPES["exponential"] = lambda u: 3 - np.exp(u)


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_one_function_of_n_over_k_fills_habitats_in_proportion(shape):
    capacity = np.linspace(50, 150, 50)
    curves = [[lambda n, k=k: shape(n / k) for k in capacity]]
    assert np.allclose(ideal_free(curves, [capacity.sum() / 2]).abundance, capacity / 2, 1e-9)
    assert np.allclose(stationary(curves, critical=[shape(1)]).abundance, capacity, 1e-9)


@pytest.mark.parametrize(
    ("curves", "right"),
    [
        ([lambda n: np.exp(-n * n), lambda n: np.exp(-n * n / 4)], [10, 20]),
        ([lambda n: 5 * np.exp(-n), lambda n: np.exp(-n)], 20 + np.log([5, 1 / 5]) / 2),
        ([lambda n: 1 - (n / 100) ** 10, lambda n: 1 - (n / 50) ** 10], [20, 10]),
        ([lambda n: 1 / (1 + np.exp(n - 50)), lambda n: 1 / (1 + np.exp(n - 20))], [35, 5]),
        ([lambda n, q=q: q / n**0.05 for q in QUALITY], 100 * QUALITY**20 / sum(QUALITY**20)),
    ],
    ids=["Gaussian", "Ricker", "theta-logistic", "sigmoid", "weak interference"],
)
def test_closed_forms(curves, right):
    assert np.allclose(ideal_free([curves], [sum(right)]).abundance[0], right, 1e-7, 0)


def test_a_suitability_that_leaves_its_domain_can_break_even_close_to_that():
    found = stationary([[lambda n: np.log(3 - n)]], increase=lambda n, value: value + 10 - n)
    n = found.population[0]
    assert np.log(3 - n) + 10 - n == pytest.approx(0, abs=1e-6)


def test_functions_flat_to_rounding_get_no_guarantee():
    flat = [[lambda n: 1 - (n / 100) ** 40, lambda n: 1 - (n / 50) ** 40]]
    assert ideal_free(flat, [15]).uniqueness != "guaranteed"


def test_only_a_function_that_rises_is_blamed():
    with pytest.raises(InputError, match=r"suitability\[0\]\[1\] must fall"):
        ideal_free([[lambda n: -n, lambda n: n]], [4])
    with pytest.raises(ConvergenceError, match="not continuous"):
        ideal_free([[lambda n: -n - 10 * (n > 1), lambda n: -2 - n]], [3])
