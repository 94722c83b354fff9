"""Every style of import counts towards a hash of code, and a damaged cache costs only time."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import patchselect
from patchselect.core import _sources as sources
from patchselect.core._code_hash import CodeHashes

KERNEL = """
from patchselect.core.compiled import kernel

@kernel
def double(x):
    return 2 * x

print(double(4))
"""


@pytest.mark.parametrize(
    ("statement", "edited"),
    [
        ("from .helper import x", "a/helper.py"),
        ("from . import helper", "a/helper.py"),
        ("from .helper import *", "a/helper.py"),
        ("from ..shared import x", "shared.py"),
        ("import patchselect.shared as s", "shared.py"),
        ("def f():\n    from patchselect import shared", "shared.py"),
        ("if TYPE_CHECKING:\n    pass\nelse:\n    from .. import shared", "shared.py"),
        ("importlib.import_module('patchselect.shared')", "shared.py"),
        ("import_module('.helper', __package__)", "a/helper.py"),
        ("from patchselect import solve", "community/_solve.py"),
        ("from .. import solve", "community/_solve.py"),
        ("import patchselect as ps", "community/_solve.py"),
        ("import patchselect as ps", "census/__init__.py"),
        ("from patchselect import fit", "census/__init__.py"),
        ("from patchselect import figure", "explore/computed.py"),
        ("from patchselect import style", "charts/style.py"),
        ("from patchselect.results import table", "core/results.py"),
        ("pass", "a/__init__.py"),
    ],
)
def test_an_edit_to_what_is_imported_changes_the_hash(tmp_path, monkeypatch, statement, edited):
    package = tmp_path / "patchselect"
    monkeypatch.setattr(sources, "PACKAGE", package)
    files = {"a/user.py": statement, "community/__init__.py": "from ._solve import solve"}
    files["__init__.py"] = "if TYPE_CHECKING:\n    from . import unrelated"
    for name in [edited, "unrelated.py", *files]:
        (package / name).parent.mkdir(parents=True, exist_ok=True)
        (package / name).write_text(files.get(name, "x = 1"))

    def hash_after(name, text):
        (package / name).write_text(text)
        return CodeHashes(tmp_path / "memo").of(package / "a/user.py")

    before = hash_after("unrelated.py", "x = 2")
    assert (
        hash_after("unrelated.py", "x = 3") == hash_after(edited, "'Words.'\nx=1 # one") == before
    )
    assert hash_after(edited, "x = 2") != before


@pytest.mark.parametrize(("suffix", "kept"), [("nbi", 0), ("nbi", 40), ("nbc", 0), ("nbc", 999)])
def test_a_damaged_kernel_cache_is_recompiled(tmp_path, suffix, kept):
    (tmp_path / "own.py").write_text(KERNEL)
    options = {"env": os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}, "cwd": tmp_path}
    subprocess.check_output([sys.executable, "own.py"], **options)
    (file,) = tmp_path.rglob(f"*.{suffix}")
    os.truncate(file, kept)
    assert subprocess.check_output([sys.executable, "own.py"], **options) == b"8\n"
    assert file.stat().st_size > kept


def test_every_public_name_is_hashed_against_the_module_that_defines_it(tmp_path):
    for name in set(patchselect.__all__) - {"SNAKEFILE"}:
        (tmp_path / "user.py").write_text(f"from patchselect import {name}")
        followed = CodeHashes(tmp_path / "memo").with_imports(tmp_path / "user.py")
        module = sys.modules[getattr(patchselect, name).__module__]
        assert Path(module.__file__) in followed, name
