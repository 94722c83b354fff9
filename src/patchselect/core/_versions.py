"""The versions of the libraries that a result depends on."""

import platform
from functools import cache
from importlib.metadata import version

COMPUTING = ("numpy", "scipy", "numba")
TABULATING = ("numpy", "scipy", "pandas")
DRAWING = ("numpy", "pandas", "matplotlib")

_installed = cache(version)


def versions(*libraries: str) -> dict[str, str]:
    """Return the versions of Python and of the libraries."""
    return {"Python": platform.python_version()} | {name: _installed(name) for name in libraries}
