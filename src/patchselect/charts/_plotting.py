"""Draws a result without changing the caller's matplotlib settings."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from importlib.util import find_spec
from typing import TYPE_CHECKING

from patchselect.core.results import Chart, Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot(chart: Chart) -> "Figure":
    """Draw a result's chart."""
    with isolated_settings():
        from patchselect.charts._results import draw

        return draw(chart)


def plot_fit(table: Table) -> "Figure":
    """Draw a fitted census."""
    with isolated_settings():
        from patchselect.charts._census import draw_fit

        return draw_fit(table)


def isolated_settings() -> AbstractContextManager[None]:
    """Return a context after which the caller's matplotlib settings are as they were."""
    # A notebook exports its backend to other environments, where it stops matplotlib's import.
    wants_inline = "matplotlib_inline" in os.environ.get("MPLBACKEND", "")
    if wants_inline and not find_spec("matplotlib_inline"):
        del os.environ["MPLBACKEND"]
    import matplotlib

    return matplotlib.rc_context()


@contextmanager
def figure_settings() -> Iterator[None]:
    """Use the matplotlib settings of a build, and then restore the caller's."""
    with isolated_settings():
        from patchselect.charts.style import use_settings

        use_settings()
        yield
