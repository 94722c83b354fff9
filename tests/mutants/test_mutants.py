"""The faults still apply to the code, and the first of each paper's is planted."""

from pathlib import Path

import pytest

from patchselect.papers.catalogue import papers
from patchselect.papers.claims import claims_of
from tests.mutants.planting import plan_of, turned_by

each_paper = pytest.mark.parametrize(
    "paper", [name for name in papers() if Path(__file__).with_name(f"{name}.py").exists()]
)


@each_paper
def test_each_fault_has_its_place_in_the_code(paper):
    plan = plan_of(paper)
    for fault in plan.FAULTS:
        assert fault.path().read_text("utf-8").count(fault.right) == 1, fault.name
    assert set(plan.UNTURNABLE) <= {claim.check.__name__ for claim in claims_of(paper)}


@pytest.mark.slow
@each_paper
def test_a_fault_turns_claims_and_a_harmless_edit_turns_none(built, paper):
    fault = plan_of(paper).FAULTS[0]
    assert turned_by(paper, fault, built.path / "results")
    # Any change to the code makes it compile and simulate again, and this one changes no number.
    source = fault.path().read_text("utf-8")
    harmless = fault._replace(right=source, wrong=f"{source}\nUNUSED = 1\n")
    assert not turned_by(paper, harmless, built.path / "results")
