"""The version number, and the list of public names."""

import json
import re
import tomllib
from importlib import import_module

import patchselect
from patchselect.core._sources import PACKAGE, ROOT


def test_the_version_is_not_that_of_an_earlier_release():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    stored = (ROOT / "tests/compatibility").glob("*/stored/*/result.json")
    released = {json.loads(file.read_text("utf-8")).get("patchselect") for file in stored} - {None}
    assert released and version not in released
    assert patchselect.__version__ == version


def test_the_api_page_lists_exactly_the_public_names():
    sections = (ROOT / "docs/reference/api.md").read_text("utf-8").split("\n## ")[1:]
    assert len(sections) == 5
    for section in sections:
        module = import_module(section.split("`")[1])
        listed = set(re.findall(r"\w+", section.partition("\nNames:")[2]))
        assert listed <= set(module.__all__) <= listed | set(patchselect.__all__)
        assert module is not patchselect or listed == set(patchselect.__all__)


def test_a_module_below_the_application_is_in_the_kit_or_is_named_as_private():
    kit = (ROOT / "docs/reference/kit.md").read_text("utf-8")
    packages = ("audit", "files", "charts", "community", "two_habitat", "forcing", "congestion")
    unmarked = {
        f"patchselect.{package}.{entry.stem}"
        for package in (*packages, "core")
        for entry in (PACKAGE / package).glob("[!_]*")
        if entry.suffix == ".py" or (entry / "__init__.py").exists()
    }
    assert unmarked == set(re.findall(r"^\| `(.*?)` ", kit, re.M))
