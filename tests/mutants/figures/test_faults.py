"""Every figure has its faults, they still apply to the code, and one of each paper's is planted."""

import pytest

from patchselect.core._sources import ROOT
from patchselect.papers.catalogue import Folder, figures
from tests.independent.test_independent import PAPERS
from tests.mutants.figures.planting import KINDS, outcome, plan_of


@pytest.mark.slow
@pytest.mark.parametrize("folder", figures(*PAPERS), ids=lambda folder: folder.target)
def test_a_figure_has_each_kind_of_fault_or_a_reason(folder):
    plan = plan_of(folder.paper)
    faults = [fault for fault in plan.FAULTS if fault.figure == folder.name]
    for fault in faults:
        text = (ROOT / "papers" / folder.paper / fault.file).read_text("utf-8")
        assert text.count(fault.right) == 1 and fault.wrong != fault.right, fault
    for kind in KINDS:
        is_planted = kind in {fault.kind for fault in faults}
        assert is_planted != ((folder.name, kind) in plan.NOT_APPLICABLE), kind


@pytest.mark.slow
@pytest.mark.parametrize("paper", PAPERS)
def test_a_fault_is_found_and_a_harmless_edit_is_not(built, paper):
    fault = next(fault for fault in plan_of(paper).FAULTS if fault.file.endswith("plot.py"))
    harmless = fault._replace(right="\ndef draw(", wrong="\nUNUSED = 1\n\n\ndef draw(")
    folder, results = Folder(paper, fault.figure), built.path / "results"
    assert [outcome(folder, each, results)[0] for each in (fault, harmless)] == ["found", "missed"]
