"""Importing a library that is installed only with one of the package's extras."""

from importlib import import_module
from types import ModuleType

from patchselect.core.errors import InputError


def import_extra(library: str, extra: str, needed_for: str) -> ModuleType:
    """Import a library, or say how to install it."""
    try:
        return import_module(library)
    except ImportError:
        raise InputError(
            f"{needed_for} needs {library}, which is in the extra `{extra}`. In a clone of "
            f"patchselect run `pip install '.[{extra}]'`, or anywhere `pip install {library}`"
        ) from None
