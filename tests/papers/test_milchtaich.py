"""The second methods of the Milchtaich audit find what they should, and match what is drawn."""

import ast
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from patchselect.congestion import lawlor_maynard_smith
from patchselect.papers.milchtaich import enumeration
from patchselect.papers.milchtaich.bounds.params import Bounds
from patchselect.papers.milchtaich.bounds.plot import draw
from patchselect.papers.milchtaich.enumeration import Sizes, distinct, equilibria
from patchselect.papers.milchtaich.proofs import counting, dynamics

ALIKE = np.full((2, 2), 10.0), np.ones((2, 2))
OPPOSITE = np.array([[10.0, 6], [4, 8]]), np.ones((2, 2))


def abundances(found):
    return sorted(each.abundance.round(9).tolist() for each in found)


def test_the_enumeration_imports_nothing_of_ours():
    tree = ast.parse(Path(enumeration.__file__).read_text("utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    assert not any("patchselect" in ast.unparse(node) for node in imports)
    assert not any(getattr(node, "level", 0) for node in imports)


def test_a_generic_community_has_its_one_equilibrium():
    assert abundances(equilibria(*OPPOSITE, Sizes([8, 1]))) == [[[6.5, 1.5], [0, 1]]]


def test_both_segregated_equilibria_of_a_weighted_game_are_found():
    # Species 1 is the more sensitive in habitat 1, and species 2 in habitat 2. At a congestion of 1
    # each gets 10 there and 9 in the other habitat; at 3 it gets 4 there and 7 in the other. The
    # weights make the congestion 1 if both are in those habitats, and 3 if they change places.
    intercept, slope = np.array([[13.0, 10], [10, 13]]), np.array([[3.0, 1], [1, 3]])
    found = equilibria(intercept, slope, Sizes([1, 1]), weight=[[1, 3], [3, 1]])
    between = [[0.75, 0.25], [0.25, 0.75]]  # a congestion of 1.5, at which both are indifferent
    assert abundances(found) == [[[0, 1], [1, 0]], between, [[1, 0], [0, 1]]]
    assert sorted(each.congestion[0] for each in found) == pytest.approx([1, 1.5, 3])
    assert len(equilibria(intercept, slope, Sizes([1, 1]))) == 1  # without the weights


def test_a_tie_shows_as_its_two_ends_with_the_same_densities():
    found = equilibria(*ALIKE, Sizes([1, 3]))
    assert abundances(found) == [[[0, 1], [2, 1]], [[1, 0], [1, 2]]]
    assert len(distinct([each.congestion for each in found])) == 1
    assert all(each.best.all() for each in found)


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        (Sizes(critical=[2, 3]), [[8, 0], [0, 5]]),
        (Sizes(critical=[2, 9]), [[8, 4], [0, 0]]),
        (Sizes(critical=[2, 2], regulation=1), [[4, 0], [0, 3]]),
        (Sizes(held=[1, np.nan], critical=2), [[1, 0], [1, 6]]),
    ],
)
def test_populations_settle_where_they_break_even(sizes, expected):
    assert abundances(equilibria(*OPPOSITE, sizes)) == [expected]


def test_the_model_s_jacobian_is_the_derived_one():
    rng = np.random.default_rng(0)
    strategy = rng.dirichlet([1, 1], 2)
    values = [strategy, *rng.uniform(1, 3, (2, 2, 2)), *rng.uniform(1, 3, (3, 2))]
    symbols = [dynamics.SHARE, dynamics.CAPTURE, dynamics.VALUE]
    symbols += [dynamics.CONSUMERS, dynamics.RESOURCES, dynamics.RENEWAL_SLOPES]
    point = {}
    for names, numbers in zip(symbols, values, strict=True):
        point.update(zip(names, numbers.flat, strict=True))
    derived = np.array(dynamics.jacobian().subs(point), float)
    assert lawlor_maynard_smith(*values) == pytest.approx(derived)


def test_the_figure_draws_the_derived_bounds():
    varied = ["species", "species", "habitats", "habitats"]
    summary = pd.DataFrame({"varied": varied, "size": [2, 9, 2, 9], "value": 0, "communities": 1})
    measures = [(counting.generalism(), counting.SPECIES), (counting.overlap(), counting.HABITATS)]
    for axes, (measure, size) in zip(draw(summary, Bounds()).axes, measures, strict=True):
        bound = counting.at_bound(measure).simplify()
        x, y = axes.lines[0].get_xydata()[::20].T
        assert y == pytest.approx([float(bound.subs(size, each)) for each in x])
