"""Each private part of numba that we use. If one fails after an upgrade, mend that module."""

import os
import re
import shutil
import subprocess
import sys

import numba
import numpy as np
import pytest

from patchselect.core import _numba_internals as numba_internals
from patchselect.core._sources import PACKAGE
from patchselect.core.compiled import inner

MEND = f"numba {numba.__version__} has changed something that _numba_internals.py uses"
KERNEL = """
from patchselect.core.compiled import kernel
from patchselect.factor import FACTOR

@kernel
def scale(x):
    return FACTOR * x
"""
SESSION = """
import logging, pathlib
logging.basicConfig(level=logging.INFO)
from patchselect.scaling import scale
{}
print(repr(scale(3)))
"""


def test_the_cache_is_read_and_outdated_by_an_edit_and_never_holds_other_code(tmp_path):
    package = tmp_path / "patchselect"
    shutil.copytree(PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__"))
    (package / "scaling.py").write_text(KERNEL)
    (package / "factor.py").write_text("FACTOR = 2")

    def session(before_the_call=""):
        """Return the answer, and whether it had to be compiled."""
        command = [sys.executable, "-Bc", SESSION.format(before_the_call)]
        options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path)}}
        done = subprocess.run(command, capture_output=True, text=True, check=True, **options)
        return int(done.stdout), "Compiling" in done.stderr

    assert (session(), session()) == ((6, True), (6, False)), MEND
    # A notebook imports the kernel, its file is edited, and only then does the notebook compile it.
    edit = "pathlib.Path('patchselect/factor.py').write_text('FACTOR = 20')"
    assert (session(edit), session()) == ((6, True), (60, True)), MEND


def test_inner_functions_are_compiled_without_reference_counting():
    allocating = inner(lambda: np.empty(3)[0])
    with pytest.raises(Exception, match="NRT"):
        numba.njit(lambda: allocating())()


def test_lapack_is_reached_from_both_sides():
    factorise = numba_internals.lapack("dgetrf", 6)

    def determinant(matrix, integers):
        size = integers.ctypes
        factorise(size, size, matrix.ctypes, size, integers[2:].ctypes, integers[1:].ctypes)
        return matrix[0, 0] * matrix[1, 1]

    for function in (determinant, numba.njit(determinant)):
        assert function(np.array([[4.0, 1], [2, 3]]), np.array([2, 0, 0, 0], np.int32)) == 10, MEND


def test_no_other_module_uses_numbas_private_parts():
    private = re.compile(r"numba\.core|llvmlite|_nrt|no_c\w+_wrapper|_numba_type_")
    users = [path.name for path in PACKAGE.rglob("*.py") if private.search(path.read_text())]
    assert users == ["_numba_internals.py"]
