import pytest

from tests.explore.browsing import browsing, serving
from tests.explore.slow_paper import PAPER


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    """A user's folder, with a paper of their own and points digitised from it."""
    folder = tmp_path_factory.mktemp("explore")
    (folder / "papers/jones/fig1").mkdir(parents=True)
    for name, text in PAPER.items():
        (folder / "papers/jones/fig1" / name).write_text(text)
    (folder / "published/jones").mkdir(parents=True)
    (folder / "published/jones/fig1_Line.csv").write_text("0.25,0.5\n0.5,1\n")
    return folder


@pytest.fixture(scope="session")
def address(folder):
    with serving(folder) as (_, address):
        yield address


@pytest.fixture
def page(address):
    with browsing(address) as page:
        yield page
