"""The faults still apply to the code, and the first of each paper's is planted."""

from pathlib import Path

import pytest

from patchselect.papers.catalogue import papers
from tests.mutants.planting import changed_by, faults_of

each_paper = pytest.mark.parametrize(
    "paper", [name for name in papers() if Path(__file__).with_name(f"{name}.py").exists()]
)


@pytest.mark.slow
@each_paper
def test_each_fault_has_its_place_in_the_code(paper):
    for fault in faults_of(paper):
        assert fault.path().read_text("utf-8").count(fault.right) == 1, fault.name


@pytest.mark.slow
@each_paper
def test_a_fault_changes_verdicts_and_a_harmless_edit_changes_none(built, paper):
    fault = faults_of(paper)[0]
    assert changed_by(paper, fault, built.path / "results")
    # Any change to the code makes it compile and simulate again, and this one changes no number.
    source = fault.path().read_text("utf-8")
    harmless = fault._replace(right=source, wrong=f"{source}\nUNUSED = 1\n")
    assert not changed_by(paper, harmless, built.path / "results")
