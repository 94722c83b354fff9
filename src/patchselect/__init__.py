"""Habitat selection in varying environments.

Names load on first use, so the command line and plot jobs start without numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from patchselect.bundle import SNAKEFILE
from patchselect.errors import ConvergenceError, InputError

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


def __getattr__(name: str) -> Any:
    if name in __all__:
        # An import statement here would put both packages into every module's fingerprint.
        package = "census" if name in ("Fit", "fit") else "community"
        return getattr(import_module(f"{__name__}.{package}"), name)
    raise AttributeError(f"module 'patchselect' has no attribute {name!r}")
