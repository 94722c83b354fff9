"""Keeps the import paths of modules that have moved since a release working."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_TO_CORE = ("arguments", "compiled", "errors", "labels", "lattice", "limits", "results")
MOVED = {f"patchselect.{name}": f"patchselect.core.{name}" for name in _TO_CORE}
MOVED["patchselect.style"] = "patchselect.charts.style"


class MovedModules:
    """An import finder and loader that returns a moved module under its old name."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])
