"""Habitat selection in varying environments.

Names load on first use, so the command line and plot jobs start without numba.
"""

import sys
from typing import TYPE_CHECKING, Any

from patchselect.core._imports import LOADED_ON_USE, MovedModules, import_late
from patchselect.core._sources import SNAKEFILE
from patchselect.core.errors import ConvergenceError, InputError

if TYPE_CHECKING:
    from patchselect.census import Fit, fit
    from patchselect.community import CoESS, Community, Noise, solve
    from patchselect.explore.computed import ComputedFigure, figure, figures

    __version__: str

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

sys.meta_path.append(MovedModules())


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__, "__version__"})


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return import_late("importlib.metadata").version(__name__)
    if name not in LOADED_ON_USE:
        raise AttributeError(f"module 'patchselect' has no attribute {name!r}")
    return getattr(import_late(f"{__name__}.{LOADED_ON_USE[name]}"), name)
