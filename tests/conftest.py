from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner

from patchselect.cli import main
from patchselect.papers.catalogue import papers
from patchselect.pipeline.job import load_runs
from tests.checkout import Checkout


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A copy of the project, at an awkward path, in which everything has been built."""
    checkout = Checkout(tmp_path_factory.mktemp("built") / "my étude", own_sources=False)
    checkout.build()
    return checkout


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
