"""Keeps the import paths of modules that have moved since a release working."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "arguments": "core.arguments",
    "compiled": "core.compiled",
    "errors": "core.errors",
    "labels": "core._labels",
    "lattice": "core._lattice",
    "limits": "core.limits",
    "results": "core.results",
    "style": "charts.style",
}
MOVED = {f"patchselect.{old}": f"patchselect.{new}" for old, new in MOVED.items()}


class MovedModules:
    """An import finder and loader that returns a moved module under its old name."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])
