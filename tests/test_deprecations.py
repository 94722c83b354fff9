"""Our code uses nothing that is deprecated, where pytest's own filter of warnings cannot see it."""

import re

import pytest

from patchselect import figures
from patchselect.core._sources import ROOT
from patchselect.explore.page import FigurePage, explorer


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
    laid_out = []
    monkeypatch.setattr(FigurePage, "_changed", lambda page: laid_out.append(page.view))
    explorer(figure)
    assert len(laid_out) == 1
