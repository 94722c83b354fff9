"""Habitat selection in varying environments.

Names load on first use, so the command line and plot jobs start without numba.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from patchselect.core import sources  # noqa: F401 (it notes the time, before any kernel is imported)
from patchselect.core.bundle import SNAKEFILE
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.core.late_imports import IMPORT_LOCK
from patchselect.core.moved import MovedModules

if TYPE_CHECKING:
    from patchselect.census import Fit, fit
    from patchselect.community import CoESS, Community, Noise, solve

__all__ = [
    "SNAKEFILE",
    "CoESS",
    "Community",
    "ConvergenceError",
    "Fit",
    "InputError",
    "Noise",
    "fit",
    "solve",
]

sys.meta_path.append(MovedModules())


def __getattr__(name: str) -> Any:
    if name in __all__:
        # An import statement here would put both packages into the hash of every module.
        package = "census" if name in ("Fit", "fit") else "community"
        with IMPORT_LOCK:
            return getattr(import_module(f"{__name__}.{package}"), name)
    raise AttributeError(f"module 'patchselect' has no attribute {name!r}")
