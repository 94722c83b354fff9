"""The manual's examples run, its links lead somewhere, and the names that it lists exist."""

import doctest
import inspect
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
import yaml

from patchselect.core._sources import ROOT

PAPERS = sorted(about.parent for about in ROOT.glob("papers/*/about.py"))
PAGES = [
    ROOT / "README.md",
    ROOT / "CONTRIBUTING.md",
    *sorted((ROOT / "docs").rglob("*.md")),
    *(paper / "README.md" for paper in PAPERS if (paper / "README.md").exists()),
]

each_paper = pytest.mark.parametrize("paper", PAPERS, ids=lambda paper: paper.name)


def pages_with(text):
    chosen = [page for page in PAGES if text in page.read_text("utf-8")]
    return pytest.mark.parametrize("page", chosen, ids=lambda page: str(page.relative_to(ROOT)))


def readme_column(paper, heading):
    """Return the cells under a heading, in the table of the paper's README that has it."""
    for table in re.findall(r"(?:^\|.*\n)+", (paper / "README.md").read_text("utf-8"), re.M):
        headings, _rule, *rows = (line.strip("| ").split(" | ") for line in table.splitlines())
        if heading in headings:
            return [row[headings.index(heading)] for row in rows]
    pytest.fail(f"The README of {paper.name} has no table with the column {heading!r}.")


@pages_with(">>>")
def test_python_examples(page):
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0


@pages_with("```console")
def test_console_examples(page, tmp_path):
    """A block that starts with "# name" is a file; each `$` line must print what follows it."""
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", page.read_text("utf-8"), re.S):
        if file := re.match(r"# (\S+)\n(.*)", block, re.S):
            (tmp_path / file[1]).write_text(file[2], encoding="utf-8")
        for command, shown in re.findall(
            r"^\$ (.*)\n((?:[^$].*\n)*)", block * (kind == "console"), re.M
        ):
            options = {"cwd": tmp_path, "env": os.environ | path, "capture_output": True}
            done = subprocess.run(command, shell=True, text=True, **options)
            assert done.returncode == 0, done.stderr
            assert doctest.OutputChecker().check_output(shown, done.stdout, doctest.ELLIPSIS), (
                command
            )


@pages_with("](")
def test_links(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            text = target.read_text("utf-8")
            headings = re.findall(r"^#+ (.*)", text.lower(), re.M)
            anchors = [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]
            assert anchor in anchors + re.findall(r' id="(.*?)"', text)


@pytest.mark.parametrize("contents", ["docs/README.md", "zensical.toml"])
def test_the_contents_list_every_page(contents):
    text = (ROOT / contents).read_text("utf-8")
    pages = [page.relative_to(ROOT / "docs").as_posix() for page in ROOT.glob("docs/**/*.md")]
    assert [page for page in pages if page not in text] == []


@each_paper
def test_a_readme_names_only_config_keys_that_exist(paper):
    config = yaml.safe_load((ROOT / f"config/{paper.name}.yaml").read_text("utf-8"))
    existing = {
        f"`{paper.name}.{section}.{parameter}`"
        for section, parameters in config[paper.name].items()
        for parameter in parameters
    }
    named = {key for cell in readme_column(paper, "Config key") for key in cell.split(", ")}
    assert named
    assert named - existing == set()


def test_every_name_in_the_kit_exists_and_has_a_docstring():
    rows = re.findall(
        r"^\| `(.*?)` \| (.*?) \|", (ROOT / "docs/reference/kit.md").read_text(), re.M
    )
    assert len(rows) > 10
    for path, names in rows:
        module = import_module(path)
        source = inspect.getsource(module)
        for name in re.findall(r"\w+", names):
            value = getattr(module, name)
            if inspect.isfunction(value) or (inspect.isclass(value) and f"class {name}" in source):
                assert value.__doc__, name
            else:  # a constant or a type has its docstring on the next line
                assert re.search(rf'^{name}\b.* = .*\n"""', source, re.M), name


def test_the_shared_module_in_the_guide_to_papers_runs():
    page = (ROOT / "docs/how-to/add-a-figure.md").read_text("utf-8")
    module = {}
    exec(re.search(r"# papers/smith/ricker.py\n(.*?)```", page, re.S)[1], module)
    assert module["density_after"](200, 0.1, 0.5) == pytest.approx(1)  # the carrying capacity
