"""Ordinary Snakemake things that a user does to the workflow."""

import re
import subprocess
import time

import numpy as np
import pytest

from patchselect.core._sources import ROOT
from tests.workflow.toy import FOLDER, SUMMARY, with_height

pytestmark = pytest.mark.slow

VARIANT = """
use rule simulate_toy_fig1 as variant with:
    output:
        run="variant/run.npz",
        {receipt}
    log:
        "variant/log",
    benchmark:
        "variant/bench.tsv"
    params:
        parameters={{"height": 30.0}},
"""
WAIT = """
import pathlib, time
pathlib.Path("waiting").touch()
while not pathlib.Path("gate").exists():
    time.sleep(0.05)
"""
HOOKS = "onstart:\n    print('own start')\n\nonsuccess:\n    print('own end')\n"


@pytest.mark.parametrize("receipt", ['receipt="variant/receipt.json",', ""])
def test_a_rule_that_inherits_and_its_parent_each_keep_their_values(toy, receipt):
    toy.add_to_snakefile(after=VARIANT.format(receipt=receipt))

    def variant(*targets):
        toy.build("variant", *targets)
        with np.load(toy.path / "variant/run.npz") as run:
            return run["line/y"][0]

    assert variant() == 30 and "Still out of date" not in toy.said
    assert variant() == 30 and "Nothing to be done" in toy.said
    assert toy.height("variant") == 3
    toy.edit("Snakefile", "30.0", "40.0")
    assert variant(SUMMARY) == 40 and "simulate_toy_fig1" not in toy.said
    assert toy.height() == 3


@pytest.mark.parametrize("place", ["before", "after"])
def test_a_configfile_directive_is_used_and_checked(toy, place):
    toy.add_to_snakefile(**{place: "configfile: 'mine.yaml'"})
    toy.write("mine.yaml", "toy: {fig1: {height: 30}}\nuser: {anything: 1}")
    assert toy.height() == 30 and toy.height(*with_height(5)) == 5
    toy.write("mine.yaml", "toy: {fig1: {hieght: 30}}")
    assert "did you mean 'height'" in toy.run(SUMMARY).stderr


def test_a_workflow_that_includes_this_one_has_its_values_papers_and_rules(toy):
    toy.write("config/config.yaml", "samples: [a]\nempty:\n")
    toy.write("config/toy.yaml", "toy: {fig1: {height: 20}}")
    toy.write(
        "Snakefile",
        f"import patchselect\nconfigfile: 'config/config.yaml'\nrule all:\n    input: {SUMMARY!r}\n"
        "include: patchselect.SNAKEFILE\n",
    )
    assert SUMMARY in toy.build() and toy.height() == 20 and toy.height(*with_height(5)) == 5


def test_config_holds_the_validated_values_and_the_users_own(toy):
    toy.write("config/user.yaml", "user: {dpi: 300, label: one}")
    toy.add_to_snakefile(
        after="print(config['toy'], config['coess']['fig3']['patches'], config['user'])"
    )
    shown = toy.run("--list-rules", *with_height("2e1"), "user={label: two}").stdout
    assert "{'fig1': {'height': 20.0}} 40 {'label': 'two', 'dpi': 300}" in shown
    assert "Keys of your own go under `user`" in toy.run("--config", "dpi=3").stderr


@pytest.mark.parametrize("place", ["before", "after"])
def test_own_hooks_run_beside_the_lock_and_the_closing_lines(toy, place):
    toy.add_to_snakefile(**{place: HOOKS})
    toy.simulate("p.height", WAIT)
    options = {"cwd": toy.path, "env": toy.env, "text": True, "stdout": subprocess.PIPE}
    with subprocess.Popen(toy.command("toy_fig1"), stderr=subprocess.STDOUT, **options) as first:
        try:
            while not (toy.path / "waiting").exists():
                assert first.poll() is None
                time.sleep(0.05)
            second = toy.run("toy_fig1", *with_height(2), timeout=60)
        finally:
            (toy.path / "gate").touch()
        said = first.communicate()[0]
    assert second.returncode and "another run is using results" in second.stderr
    assert "own start" in said and "own end" in said and "Remade: toy_fig1." in said


def test_files_of_ones_own_need_no_extension(toy):
    toy.write("NOTES", "hello")
    toy.add_to_snakefile(
        after="rule mine:\n  input: 'NOTES'\n  output: 'COPY'\n  shell: 'cp NOTES COPY'"
    )
    toy.build("COPY")
    assert (toy.path / "COPY").read_text() == "hello"


def test_what_a_paper_prints_stays_out_of_a_graph(toy):
    toy.write("papers/toy/about.py", "print('loading')")
    toy.edit(f"{FOLDER}/params.py", "\nclass", "print('loading')\nclass")
    done = toy.run("toy_fig1", "--dag", "dot")
    assert done.stdout.startswith("digraph") and "loading" not in done.stdout
    assert done.stderr.count("loading") == 2


def test_the_manuals_example(smith):
    page = (ROOT / "docs/how-to/add-a-rule.md").read_text("utf-8")
    blocks = re.findall(r"```\w+\n# (?:At the end of )?(\S+)\n(.*?)```", page, re.S)
    assert len(blocks) == 4
    for name, text in blocks:
        with (smith.path / name).open("a") as file:
            file.write(text)
    smith.build("smith_fig1", "wetter")
    assert (smith.path / "data/rain.csv").read_text().split() == ["0.5", "12"]
    with np.load(smith.path / "results/wetter/run.npz") as wetter:
        assert '"source_growth": 0.8' in wetter["origin"].item()
