"""Seeded random problems. `make stress` runs 10,000 of each family; here a slice is run."""

import os

import pytest

from patchselect import ConvergenceError
from tests.stress import communities, dynamics, habitats

CASES = int(os.environ.get("STRESS_CASES", 100))

# The share of problems that may end in a ConvergenceError. A wrong answer is never allowed.
FAMILIES = [(communities, family, 0) for family in communities.MONOTONE]
FAMILIES += [(communities, family, 0.001) for family in communities.GENERAL]
FAMILIES += [(habitats, family, 0) for family in habitats.FAMILIES]
FAMILIES += [(dynamics, family, 0.001) for family in dynamics.FAMILIES]


@pytest.mark.parametrize(
    ("module", "family", "allowed"), FAMILIES, ids=[family.__name__ for _, family, _ in FAMILIES]
)
def test_family(module, family, allowed):
    unsolved = []
    for seed in range(CASES):
        try:
            module.check(family, seed)
        except ConvergenceError:
            unsolved.append(seed)
        except AssertionError as wrong:
            raise AssertionError(f"wrong answer for seed {seed}") from wrong
    print(f"{family.__name__}: {len(unsolved)} of {CASES} unsolved {unsolved}")
    assert len(unsolved) <= max(0, allowed * CASES - 1)
