"""Each private part of numba that we lean on. If one fails after an upgrade, mend that module."""

import importlib.util
import logging
import re
from pathlib import Path

import numba
import numpy as np
import pytest

from patchselect.core import numba_internals
from patchselect.core.compiled import inner

MEND = f"numba {numba.__version__} has changed something that numba_internals.py uses"
SOURCE = "def double(x):\n    return {} * x\n"


def load(path):
    spec = importlib.util.spec_from_file_location(path.stem, path)
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return numba_internals.for_python(module.double, allocates=False)


def test_the_cache_is_filled_read_and_outdated_by_an_edit(tmp_path, caplog):
    (path := tmp_path / "doubling.py").write_text(SOURCE.format(2))
    assert not numba_internals.is_ready(first := load(path)), MEND
    with caplog.at_level(logging.INFO, "patchselect"):
        assert first(3) == 6
    assert "Compiling" in caplog.text, MEND

    assert numba_internals.is_ready(second := load(path)), MEND
    assert second(3) == 6 and second.stats.cache_hits, MEND
    path.write_text(SOURCE.format(20))
    assert not numba_internals.is_ready(third := load(path)) and third(3) == 60, MEND


def test_compiled_code_sees_the_compiled_face_of_a_function():
    compiled = numba_internals.for_kernels(lambda: 2)
    face = numba_internals.TwoFaced(lambda: 1, lambda: compiled)
    assert (face(), numba.njit(lambda: face())()) == (1, 2), MEND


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
    source = Path(numba_internals.__file__).parent
    users = [path.name for path in source.rglob("*.py") if private.search(path.read_text())]
    assert users == ["numba_internals.py"]
