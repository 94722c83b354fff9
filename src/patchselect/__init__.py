"""Habitat selection in varying environments.

Names load on first use, so the command line and plot jobs start without numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from patchselect.bundle import SNAKEFILE
from patchselect.errors import ConvergenceError, InputError

if TYPE_CHECKING:
    from patchselect.community import CoESS, Community, Noise, solve

__all__ = ["SNAKEFILE", "CoESS", "Community", "ConvergenceError", "InputError", "Noise", "solve"]


def __getattr__(name: str) -> Any:
    if name in __all__:
        # The name is not spelt out, or every module's fingerprint would include this model.
        return getattr(import_module(f"{__name__}.community"), name)
    raise AttributeError(f"module 'patchselect' has no attribute {name!r}")
