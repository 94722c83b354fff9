"""Habitat selection in varying environments.

Names load on first use, so the command line and plot jobs start without numba.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from patchselect.core import _sources  # noqa: F401 (it notes the time before any kernel loads)
from patchselect.core._imports import MovedModules
from patchselect.core.bundle import SNAKEFILE
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.core.late_imports import IMPORT_LOCK

if TYPE_CHECKING:
    from patchselect.census import Fit, fit
    from patchselect.community import CoESS, Community, Noise, solve
    from patchselect.explore.computed import ComputedFigure, figure, figures

__all__ = [
    "SNAKEFILE",
    "CoESS",
    "Community",
    "ComputedFigure",
    "ConvergenceError",
    "Fit",
    "InputError",
    "Noise",
    "figure",
    "figures",
    "fit",
    "solve",
]

# An import statement here would put these modules into the hash of every other.
_LOADED_ON_USE = {
    "census": ("Fit", "fit"),
    "community": ("CoESS", "Community", "Noise", "solve"),
    "explore.computed": ("ComputedFigure", "figure", "figures"),
}

sys.meta_path.append(MovedModules())


def __getattr__(name: str) -> Any:
    for module, names in _LOADED_ON_USE.items():
        if name in names:
            with IMPORT_LOCK:
                return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module 'patchselect' has no attribute {name!r}")
