import os
import shutil
from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner
from filelock import FileLock

from patchselect.cli import main
from patchselect.papers.catalogue import papers
from patchselect.pipeline.runs import load_runs
from tests.checkout import Checkout
from tests.workflow.toy import Toy


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A copy of the project, at an awkward path, in which everything has been built.

    Parallel workers share it, so tests must leave it as it is.
    """
    shared = tmp_path_factory.getbasetemp()
    shared = shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared
    with FileLock(shared / "built.lock"):
        checkout = Checkout(shared / "my étude", own_sources=False)
        if not (shared / "built").exists():
            checkout.build()
            (shared / "built").write_text(checkout.said, encoding="utf-8")
    checkout.said = (shared / "built").read_text("utf-8")
    return checkout


@pytest.fixture
def copy(built, tmp_path):
    """The finished build in another folder, to be changed at will."""
    shutil.copytree(built.path, tmp_path / "copy")
    return Checkout(tmp_path / "copy", own_sources=False)


@pytest.fixture
def smith(tmp_path, cli):
    """A folder with the paper that `patchselect new smith` writes, and none of the sources."""
    assert cli("new", "smith").exit_code == 0
    return Checkout(tmp_path, own_sources=False)


@pytest.fixture
def toy(tmp_path):
    return Toy(tmp_path)


@pytest.fixture(scope="session")
def runs(built):
    return {name: load_runs(*built.path.glob(f"results/{name}/*/run.npz")) for name in papers()}


@pytest.fixture
def reference():
    return lambda name: pd.read_csv(Path(__file__).parent / "reference" / f"{name}.csv")


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Run the command line in an empty folder. An exception that escapes fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)
