"""Habitat selection in varying environments.

Names load on first use, so the command line and plot jobs start without numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from patchselect.errors import ConvergenceError, InputError

if TYPE_CHECKING:
    from patchselect.community import CoESS, Community, Noise, solve

__all__ = ["CoESS", "Community", "ConvergenceError", "InputError", "Noise", "solve"]


def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(import_module("patchselect.community"), name)
    raise AttributeError(f"module 'patchselect' has no attribute {name!r}")
