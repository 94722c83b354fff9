"""A Snakemake that lacks the private names costs only the options that need them."""

import re
import subprocess
import sys

import pytest

from patchselect.core._sources import ROOT

WITH_A_CHANGED_SNAKEMAKE = """
from patchselect.pipeline.stage_names import StageNames

names = StageNames(workflow=object())
names.share_settings("simulate", "simulate_coess_fig3")
names.share_until_and_omit("simulate", "simulate_coess_fig3")
assert not names.is_forced(["simulate", "coess_fig3"])
"""


@pytest.mark.parametrize(
    ("arguments", "works"),
    [
        ("coess_fig3 --cores 2", True),
        ("-R plot --set-threads simulate_coess_fig3=2", True),
        ("-R simulate", False),
        ("--forcerun coess_fig3", False),
        ("--until=simulate", False),
        ("--set-resources simulate:mem_mb=100", False),
    ],
)
def test_only_the_stage_names_fail_and_with_a_message(arguments, works):
    command = [sys.executable, "-c", WITH_A_CHANGED_SNAKEMAKE, *arguments.split()]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == (0 if works else 2)
    assert works or ("does not work with Snakemake" in done.stderr and "Trace" not in done.stderr)


def test_nothing_else_reaches_into_snakemake():
    private = re.compile(r"workflow\.(_|dag\b|modifier)|snakemake\.(persistence|dag|scheduling)")
    files = [ROOT / "Snakefile", *ROOT.glob("workflow/**/*.smk"), *ROOT.glob("s[rc]*/**/*.py")]
    assert [file.name for file in files if private.search(file.read_text())] == ["stage_names.py"]
