"""The computation behind the stability section."""

import numpy as np

from patchselect.congestion import (
    community_matrix,
    ideal_free,
    is_stable,
    lawlor_maynard_smith,
)
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.milchtaich.communities import Generator, close_competitors
from patchselect.papers.milchtaich.enumeration import Sizes, equilibria
from patchselect.papers.milchtaich.stability.params import Stability


def compute(p: Stability, threads: int) -> dict[str, Table]:
    webs, families, coevolved = [], [], []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        shape = tuple(rng.integers(2, p.largest + 1, 2))
        chosen = ideal_free(*close_competitors(rng, np.ones(shape))).graph.occurs
        tree = _tree_with_own_prey(rng, shape[0])
        webs += [
            _web(rng, "ideal free", chosen, regulated=True),
            _web(rng, "complete", np.ones(shape, bool), regulated=True),
            _web(rng, "own prey", tree, regulated=False),
            _web(rng, "too few prey", np.ones((shape[0], 1), bool), regulated=False),
        ]
        families.append(_random_consumer_pair(rng))
        coevolved.append(_coevolved(rng))
    return {"webs": stack(webs), "families": stack(families), "coevolved": stack(coevolved)}


def _magnitudes(rng: Generator, *shape: int) -> Array:
    return 10 ** rng.uniform(-1, 1, shape)


def _tree_with_own_prey(rng: Generator, predators: int) -> Array:
    """Draw a connected web without cycles, in which predator i can be assigned prey i."""
    eats = np.eye(predators, predators + int(rng.integers(0, 3)), dtype=bool)
    for newcomer in range(1, predators):
        earlier = int(rng.integers(newcomer))
        predator, prey = rng.permutation([newcomer, earlier])
        eats[predator, prey] = True
    for prey in range(predators, eats.shape[1]):
        eats[rng.integers(predators), prey] = True
    return eats


def _web(rng: Generator, model: str, eats: Array, regulated: bool) -> Table:
    """Test a web's stability, with random interaction strengths over two orders of magnitude.

    Its predators regulate themselves only if `regulated` is true.
    """
    predators, prey = eats.shape
    gain, loss = eats * _magnitudes(rng, 2, predators, prey)
    predator_regulation = _magnitudes(rng, predators) if regulated else 0.0
    matrix = community_matrix(gain, loss, predator_regulation, _magnitudes(rng, prey))
    return table(model=model, shares_prey=(eats.sum(axis=0) > 1).any(), stable=is_stable(matrix))


def _random_consumer_pair(rng: Generator) -> Table:
    """Draw every parameter of Eqs. 6, and test stability with equal and unequal resource values."""
    strategy = rng.dirichlet([2, 2], size=2)
    capture, value = 10 ** rng.uniform(-0.5, 0.5, (2, 2)), _magnitudes(rng, 2, 2)
    consumers, resources, renewal_slope = _magnitudes(rng, 3, 2)
    rest = consumers, resources, renewal_slope
    shared_value = np.array([value[0], value[0]])
    alike = lawlor_maynard_smith(strategy, capture, shared_value, *rest)
    unlike = lawlor_maynard_smith(strategy, capture, value, *rest)
    return table(
        determinant=np.linalg.det(alike),
        stable=is_stable(alike),
        unlike_determinant=np.linalg.det(unlike),
        unlike_stable=is_stable(unlike),
    )


def _coevolved(rng: Generator) -> Table:
    """Judge the equilibria of Eqs. 6 at which both consumers persist and choose optimally.

    A resource renews at the rate `capacity - resource`, and so settles at `capacity - congestion`.
    """
    capture, value = 10 ** rng.uniform(-0.5, 0.5, (2, 2, 2))
    capacity, requirement = rng.uniform(5, 10, 2), rng.uniform(0.5, 2, 2)
    intake = capture * value
    found = equilibria(intake * capacity, intake, Sizes(critical=requirement), capture)
    together = [each for each in found if each.abundance.any(axis=1).all()]
    overlap = unstable = False
    for each in together:
        consumers, resources = each.abundance.sum(axis=1), capacity - each.congestion
        strategy = each.abundance / consumers[:, None]
        jacobian = lawlor_maynard_smith(strategy, capture, value, consumers, resources)
        overlap |= bool((each.abundance > 0).all(axis=0).any())
        unstable |= not is_stable(jacobian)
    return table(
        coexist=bool(together),
        contested=(intake * capacity > requirement[:, None]).all(),
        overlap=overlap,
        unstable=unstable,
    )
