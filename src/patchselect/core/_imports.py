"""Imports that no plain statement makes: late ones, optional ones, and those of moved modules."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from threading import RLock
from types import ModuleType
from typing import Any

from patchselect.core.errors import InputError

# If two threads start to import parts of one package, such as scipy, at the same time, Python can
# give one of them a module that is only half initialised. So every late import holds this lock.
IMPORT_LOCK = RLock()

# The module behind each name that patchselect/__init__.py loads on first use.
LOADED_ON_USE = {
    **dict.fromkeys(["Fit", "fit"], "census"),
    **dict.fromkeys(["CoESS", "Community", "Noise", "solve"], "community"),
    **dict.fromkeys(["ComputedFigure", "figure", "figures"], "explore.computed"),
}

# Modules that a release had at the top level of the package, and where they are now.
MOVED = {name: f"core.{name}" for name in ("arguments", "compiled", "errors", "limits", "results")}
MOVED |= {"labels": "core._labels", "lattice": "core._lattice", "style": "charts.style"}


class MovedModules:
    """An import finder and loader that returns a moved module under its old name."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        is_moved = package == "patchselect" and module in MOVED
        return ModuleSpec(name, self) if is_moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        new_name = MOVED[module.__name__.removeprefix("patchselect.")]
        sys.modules[module.__name__] = import_module(f"patchselect.{new_name}")


def import_late(library: str) -> Any:
    """Import a library that is too slow to load before it is needed."""
    with IMPORT_LOCK:
        return import_module(library)


def import_extra(library: str, extra: str, needed_for: str) -> ModuleType:
    """Import a library from one of the package's extras, or say how to install it."""
    try:
        return import_module(library)
    except ImportError:
        raise InputError(
            f"{needed_for} needs {library}, which is in the extra `{extra}`. In a clone of "
            f"patchselect run `pip install '.[{extra}]'`, or anywhere `pip install {library}`"
        ) from None
