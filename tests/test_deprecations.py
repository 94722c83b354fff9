"""Our code uses nothing that is deprecated, where pytest's own filter of warnings cannot see it."""

import re

import pytest

from patchselect import figures
from patchselect.core._sources import ROOT
from patchselect.explore.computed import figure_folder
from patchselect.explore.figure_page import FigurePage


def test_a_build_logs_no_deprecation_that_points_at_our_code(built):
    logs = [log.read_text("utf-8") for log in built.path.glob("results/logs/**/*.log")]
    assert len(logs) > 50
    warned = re.findall(
        r"^(.*):\d+: \w*(?:Deprecation|Future|Pandas\d)Warning", "".join(logs), re.M
    )
    ours = (str(ROOT / "src"), str(ROOT / "papers"), str(built.path))
    assert [file for file in warned if file.startswith(ours)] == []


@pytest.mark.parametrize("figure", figures())
def test_the_page_is_laid_out_without_a_deprecated_argument(figure, monkeypatch):
    monkeypatch.setattr(FigurePage, "_update", lambda page: None)
    assert FigurePage(figure_folder(figure), {}, worker=None, on_edit=None).areas()["controls"]
