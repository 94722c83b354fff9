"""Seeded random problems. `make stress` runs 10,000 of most families; here a slice is run."""

import os

import pytest

from patchselect import ConvergenceError
from tests.stress import (
    communities,
    curves,
    forced,
    generations,
    habitats,
    landscapes,
    named,
    rasters,
)

CASES = int(os.environ.get("STRESS_CASES", 100))

# The share of problems that may end in a ConvergenceError. A wrong answer is never allowed.
FAMILIES = [(communities, family, 0) for family in communities.MONOTONE]
FAMILIES += [(communities, family, 0.001) for family in communities.GENERAL]
FAMILIES += [(landscapes, family, 0) for family in landscapes.FAMILIES]
FAMILIES += [(rasters, family, 0) for family in rasters.FAMILIES]
FAMILIES += [(habitats, family, 0) for family in habitats.FAMILIES]
FAMILIES += [(curves, family, 0) for family in curves.FAMILIES]
FAMILIES += [(named, family, 0) for family in named.FAMILIES]
FAMILIES += [(forced, family, 0.001) for family in forced.FAMILIES]
FAMILIES += [(generations, family, 0.001) for family in generations.FAMILIES]

# Slow families run this share of the cases.
THINNED = {curves.planted_stationary: 0.02, named.may_leonard: 0.2, forced.slow_competitors: 0.2}
THINNED |= {forced.rival_attractors: 0.2, named.gilpin: 0.2, named.omnivory: 0.2}
THINNED |= dict.fromkeys(landscapes.FAMILIES, 0.05) | dict.fromkeys(rasters.FAMILIES, 0.02)

# These reach the edge of what floats can resolve, where a solver must refuse.
EXTREME = {curves.planted_with_weights: 0.001, forced.slow_competitors: 0.005}
EXTREME |= {communities.near_extinction: 0.02, communities.rounded_zeros: 0.002}


@pytest.mark.parametrize(
    ("module", "family", "allowed"), FAMILIES, ids=[family.__name__ for _, family, _ in FAMILIES]
)
def test_family(module, family, allowed):
    cases, unsolved = max(2, int(CASES * THINNED.get(family, 1))), []
    for seed in range(cases):
        try:
            module.check(family, seed)
        except ConvergenceError:
            unsolved.append(seed)
        except AssertionError as wrong:
            raise AssertionError(f"wrong answer for seed {seed}") from wrong
    print(f"{family.__name__}: {len(unsolved)} of {cases} unsolved {unsolved}")
    assert len(unsolved) <= max(0, EXTREME.get(family, allowed) * cases - 1)
