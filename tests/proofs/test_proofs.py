"""Each proved claim is tried against the library, over the whole of its stated conditions.

A proof can be sound and its claim still false, if the claim leaves out a condition. So each paper's
module here has a function `check_<claim>(rng)`, which draws parameters from all that the claim's
`conditions` allow, and asserts the claim on what the library computes. A claim about something that
the library cannot compute is listed in NOT_COMPUTABLE, with the reason.
"""

import os
from importlib import import_module

import numpy as np
import pytest

from patchselect import ConvergenceError, InputError
from patchselect.audit.verdicts import PROVED
from patchselect.papers.claims import claims_of
from tests.independent.test_independent import PAPERS

DRAWS = int(os.environ.get("STRESS_CASES", 100)) // 4


def checks_of(paper):
    module = import_module(f"tests.proofs.{paper}")
    named = {name: value for name, value in vars(module).items() if name.startswith("check_")}
    return {
        name.removeprefix("check_"): value for name, value in named.items()
    }, module.NOT_COMPUTABLE


@pytest.mark.parametrize("paper", PAPERS)
def test_every_proved_claim_is_checked_or_cannot_be(paper):
    checks, excused = checks_of(paper)
    proved = {claim.check.__name__ for claim in claims_of(paper) if claim.evidence == PROVED}
    assert proved == checks.keys() ^ excused.keys() == checks.keys() | excused.keys()


@pytest.mark.parametrize(("paper", "name"), [(p, name) for p in PAPERS for name in checks_of(p)[0]])
def test_a_proved_claim_holds_on_random_parameters(paper, name):
    refused = []
    for seed in range(DRAWS):
        try:
            checks_of(paper)[0][name](np.random.default_rng(seed))
        except (ConvergenceError, InputError):  # a draw so extreme that the library gives no answer
            refused.append(seed)
        except AssertionError as wrong:
            raise AssertionError(f"it fails for seed {seed}") from wrong
    print(f"{name}: {len(refused)} of {DRAWS} unsolved {refused}")
    assert len(refused) <= DRAWS // 500
