"""Every public name has a numpydoc docstring that agrees with its signature.

pytest runs the examples themselves as doctests.
"""

import dataclasses
import inspect
import re
from importlib import import_module

import pytest

from patchselect import ComputedFigure, Noise
from patchselect.community import Status
from patchselect.core.results import Tabular

PACKAGES = ["", ".community", ".two_habitat", ".forcing", ".congestion"]


def name_of(thing):
    return f"{thing.__module__.removeprefix('patchselect.')}.{thing.__qualname__}"


def each(things):
    return pytest.mark.parametrize("thing", sorted(set(things), key=name_of), ids=name_of)


def exported():
    for package in PACKAGES:
        module = import_module(f"patchselect{package}")
        yield from (getattr(module, name) for name in module.__all__)


def public_members(cls):
    return [member for name, member in inspect.getmembers(cls) if not name.startswith("_")]


FUNCTIONS = [thing for thing in exported() if inspect.isfunction(thing)]
CLASSES = [
    thing for thing in exported() if inspect.isclass(thing) and not issubclass(thing, Exception)
]
RESULTS = [cls for cls in CLASSES if issubclass(cls, Tabular) or cls in (Status, ComputedFigure)]
# A Noise is built by its class methods, which are among the METHODS.
CONSTRUCTED = [cls for cls in CLASSES if cls not in RESULTS and cls is not Noise]
METHODS = [member for cls in CLASSES for member in public_members(cls) if callable(member)]


def sections(thing):
    """Return the text under each underlined heading."""
    _, *parts = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(thing) or "", flags=re.M)
    return dict(zip(parts[::2], parts[1::2], strict=True))


def described(thing, heading):
    """Return the names in a section that have an indented description under them."""
    entries = re.findall(r"^(\S.*)\n {4}\S", sections(thing).get(heading, ""), re.M)
    return sorted(name.lstrip("*") for entry in entries for name in entry.split(", "))


@each(FUNCTIONS + METHODS + CONSTRUCTED)
def test_parameters_are_exactly_the_arguments(thing):
    arguments = set(inspect.signature(thing).parameters) - {"self"}
    assert described(thing, "Parameters") == sorted(arguments)


@each(FUNCTIONS + METHODS)
def test_what_is_returned_is_stated(thing):
    returns_something = inspect.signature(thing).return_annotation is not None
    assert ("Returns" in sections(thing)) == returns_something


@each([*FUNCTIONS, *METHODS, *CONSTRUCTED, Noise])
def test_there_is_an_example(thing):
    assert ">>> " in sections(thing).get("Examples", "")


@each(RESULTS)
def test_attributes_are_exactly_the_fields(thing):
    fields = [field.name for field in dataclasses.fields(thing)]
    fields = [name for name in fields if not name.startswith("_")]
    assert described(thing, "Attributes") == sorted(fields)


@each(CLASSES)
def test_properties_are_described(thing):
    properties = [member for member in public_members(thing) if isinstance(member, property)]
    assert [member.fget.__name__ for member in properties if not member.__doc__] == []
