"""Whatever a simulation depends on, an edit to it gives new numbers."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
import rasterio

from patchselect.core._sources import ROOT
from tests.checkout import Checkout
from tests.workflow.toy import FOLDER, SUMMARY

pytestmark = pytest.mark.slow
NAME = "'data/' + 'rate'.lower() + 'xtxt'.replace('x', '.', 1)"  # so that no string is the path
CACHED = """
from numba import njit
from ..rates import rate

@njit(cache=True)
def run(x):
    return rate(x)
"""


@pytest.mark.parametrize(
    ("height", "imports"),
    [
        (f"float(open({NAME}).read())", ""),
        ("RATE", f"import numpy\nRATE = float(numpy.loadtxt({NAME}))"),
        (f"float(check_output(['cat', {NAME}]))", "from subprocess import check_output"),
        ("rate", "import sys\nsys.path.append('data')\nfrom helper import rate"),
        ("max(int(name) for name in os.listdir('counts'))", "import os"),
    ],
    ids=["opened", "at import", "by another program", "imported", "listed"],
)
def test_an_undeclared_file_is_tracked(toy, height, imports):
    toy.simulate(height, imports)
    for value in (2, 30):
        toy.write("data/rate.txt", str(value))
        toy.write("data/helper.py", f"rate = {value}")
        toy.write(f"counts/{value}", "")
        assert toy.height() == value
    assert "toy_fig1: " in toy.said and toy.build(SUMMARY) == set()


def test_a_file_that_a_compiled_library_opens_is_tracked(toy):
    toy.simulate("rasterio.open('map.tif').read(1)[0, 0]", "import rasterio")
    look = {"width": 1, "height": 1, "count": 1, "transform": rasterio.Affine(2, 0, 0, 0, -2, 0)}
    for value in (2.0, 30.0):
        with rasterio.open(toy.path / "map.tif", "w", dtype="float64", **look) as raster:
            raster.write(np.full((1, 1), value), 1)
        assert toy.height() == value
    assert "toy_fig1: map.tif changed" in toy.said


def test_a_file_that_a_simulation_writes_is_not_its_input(toy):
    write = "from pathlib import Path\nPath('scratch.txt').write_text('2')"
    toy.simulate("float(Path('scratch.txt').read_text())", write)
    assert toy.height() == 2
    (toy.path / "scratch.txt").unlink()
    assert toy.build(SUMMARY) == set()


def test_the_cache_between_folders_needs_its_inputs_declared(toy):
    toy.write("data/rate.txt", "2")
    toy.simulate("float(open('data/rate.txt').read())")
    toy.env["SNAKEMAKE_OUTPUT_CACHE"] = str(toy.path / "papers")
    assert "list data/rate.txt in INPUTS" in toy.run(SUMMARY, "--cache", "aggregate").stderr
    toy.write(f"{FOLDER}/about.py", "INPUTS = ['data/rate.txt']")
    assert toy.height("--cache", "aggregate") == 2


def test_numbas_own_cache_never_gives_old_numbers(toy):
    toy.simulate("run(p.height)", CACHED)
    in_python = "import patchselect; print(patchselect.figure('toy_fig1').to_frame().y[0])"
    for factor in (2, 30):
        toy.write("papers/toy/rates.py", f"import numba\nrate = numba.njit(lambda x: {factor} * x)")
        assert toy.height() == 3 * factor
        printed = subprocess.check_output([sys.executable, "-c", in_python], cwd=toy.path)
        assert float(printed) == 3 * factor


def test_a_second_clone_refuses_to_run_the_first_ones_source(tmp_path):
    clone = Checkout(tmp_path)
    assert clone.run("-n", "holt_barfield_fig3").returncode == 0
    clone.env["PYTHONPATH"] = str(ROOT / "src")
    done = clone.run("holt_barfield_fig3")
    assert done.returncode == 2 and f"would ignore {tmp_path}/src" in done.stderr
    assert not clone.outputs()


def test_make_replaces_an_environment_that_belongs_to_another_folder(tmp_path):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    site = tmp_path / ".venv/lib/python3.11/site-packages"
    site.mkdir(parents=True)
    for name in ("pyvenv.cfg", ".dev"):
        (tmp_path / ".venv" / name).touch()
    plain = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    for source, is_replaced in {ROOT / "src": True, tmp_path / "src": False}.items():
        (site / "_editable_impl_patchselect.pth").write_text(f"{source}\n")
        steps = subprocess.check_output(["make", "-n"], cwd=tmp_path, env=plain, text=True)
        assert ("-m venv" in steps) == ("pip install" in steps) == is_replaced
