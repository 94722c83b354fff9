"""The benchmarks still load, both with this package and with the release that they compare with."""

import re
import subprocess
import sys

import pytest

from benchmarks.measure import ONE_THREAD, RELEASE, ROOT, release

SOURCES = {
    file.stem: file.read_text("utf-8") for file in sorted((ROOT / "benchmarks").glob("[a-z]*.py"))
}


def load(modules, **variables):
    code = "; ".join(f"import benchmarks.{name}" for name in modules)
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=ROOT,
        env=ONE_THREAD | variables,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr


def test_every_benchmark_loads():
    load(SOURCES)


def test_the_benchmarks_that_run_the_release_load_with_it():
    if subprocess.run(["git", "cat-file", "-e", RELEASE], cwd=ROOT, check=False).returncode:
        pytest.skip("needs git's history")
    modules = [name for name, text in SOURCES.items() if re.search(r'released\("', text)]
    assert modules
    load(modules, PYTHONPATH=str(release() / "src"))
