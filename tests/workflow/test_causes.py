"""What a build says about why it runs."""

import re
import shutil

import pytest

from tests.workflow.toy import FOLDER, SUMMARY, with_height

pytestmark = pytest.mark.slow


def causes(said):
    return re.search(r"Out of date:\n((?:  .*\n)+)", said)[1].splitlines()


def test_a_parameter_is_named_once_and_snakemake_gives_its_own_reason(toy):
    toy.build("audit_toy")
    current = toy.run("audit_toy", "-n").stdout
    assert "Report: results/audit/toy/report.html" in current and "metadata" not in current

    planned = toy.run("audit_toy", "-n", *with_height(2)).stdout
    reasons = re.findall("reason: (.*)", planned)
    assert reasons[0].startswith("Params have changed") and ".snakemake" not in "".join(reasons)
    toy.build("audit_toy", *with_height(2))
    assert causes(planned) == causes(toy.said) == ["  toy_fig1: height changed from 3 to 2"]
    assert "The line is high. With the edited values it does not hold. (toy.high)" in toy.said

    assert toy.build("audit_toy", *with_height(2)) == set()
    assert "Report: results/audit/toy/report.html" in toy.said


def test_a_source_file_a_data_file_and_a_library_are_named(toy):
    toy.write("papers/toy/shared.py", "FACTOR = 1")
    toy.write("papers/toy/rain.csv", "1")
    toy.simulate("FACTOR", "from ..shared import FACTOR")
    toy.build("audit_toy")
    shutil.rmtree(toy.path / ".snakemake")
    toy.write("papers/toy/shared.py", "FACTOR = 20")
    toy.write("papers/toy/rain.csv", "2")
    toy.write("newer/matplotlib-99.dist-info/METADATA", "Name: matplotlib\nVersion: 99\n")
    toy.env["PYTHONPATH"] = f"{toy.env.get('PYTHONPATH', '')}:{toy.path / 'newer'}"
    (line,) = causes(toy.run("audit_toy", "-n").stdout)
    assert "papers/toy/shared.py changed" in line and "papers/toy/rain.csv changed" in line
    assert re.search(r"matplotlib changed from \d[\d.]+ to 99", line)


@pytest.mark.parametrize("way", ["metadata", "triggers", "copied results"])
def test_an_edit_is_built_when_snakemake_would_not_notice_it(toy, way):
    toy.height()
    if way == "metadata":
        for folder in (toy.path / ".snakemake").iterdir():
            if folder.name != "patchselect":
                shutil.rmtree(folder) if folder.is_dir() else folder.unlink()
    if way == "copied results":
        shutil.copytree(toy.path / "results", toy.path / "old")
        toy.height(*with_height(2))
        shutil.copytree(toy.path / "old", toy.path / "results", dirs_exist_ok=True)
    extra = ["--rerun-triggers", "mtime"] if way == "triggers" else []
    assert toy.height(*extra, *with_height(2)) == 2


def test_notes_that_nothing_reads_rerun_nothing(toy):
    toy.height()
    for name in ("papers/toy/notes.txt", "papers/toy/TODO", f"{FOLDER}/ideas.md"):
        toy.write(name, "Ask about the rain.")
    assert toy.build(SUMMARY) == set()
