"""Every figure shows what its second implementation expects. See README.md here."""

import ast
import json
from pathlib import Path

import pytest

from patchselect.audit._source_data import source_data
from patchselect.charts.style import render
from patchselect.core._output import as_csv
from patchselect.papers.catalogue import figures
from patchselect.pipeline.drawing import draw
from tests.independent.faults import faults_in
from tests.independent.programs import HASHES, is_slow, program_of, stored_hash

PAPERS = ("coess", "holt_barfield", "milchtaich", "schmidt", "schreiber")


@pytest.mark.parametrize("folder", figures(*PAPERS), ids=lambda folder: folder.target)
def test_a_figure_agrees_with_its_second_implementation(built, folder):
    summary = built.path / f"results/{folder.paper}/{folder.name}/summary.csv"
    figure = draw(folder, summary, folder.parameters())
    image = built.path / f"figures/{folder.paper}/{folder.name}.png"
    assert render(figure, "png") == image.read_bytes()
    assert as_csv(source_data(figure).to_dict("list")) == image.with_suffix(".csv").read_text(
        "utf-8"
    )
    pdf = image.with_suffix(".pdf").read_bytes()
    assert b"/FontFile2" in pdf and b"/Type3" not in pdf  # which means TrueType fonts alone
    assert faults_in(folder, figure) == []


def test_the_programs_import_nothing_from_patchselect():
    here = Path(__file__).parent
    for file in [*here.glob("*/*.py"), here / "expected.py"]:
        own = ("tests.independent.expected", f"tests.independent.{file.parent.name}")
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                name = getattr(node, "module", None) or node.names[0].name
                assert not name.startswith(("patchselect", "papers", "tests")) or name.startswith(
                    own
                )


@pytest.mark.parametrize("folder", figures(*PAPERS), ids=lambda folder: folder.target)
def test_stored_values_were_made_by_the_present_code(folder):
    program = program_of(folder)
    recorded = json.loads(HASHES.read_text()).get(program.__name__)
    remedy = f"run `python -m tests.independent {folder.target} --store`"
    assert recorded == (stored_hash(program) if is_slow(program) else None), remedy
