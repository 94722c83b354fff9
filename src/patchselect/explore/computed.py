"""Computing one of the papers' figures in this process, with the functions that the rules run."""

import io
import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from patchselect.audit.conclusions import with_final_weight
from patchselect.audit.parameters import Section
from patchselect.audit.run import Run
from patchselect.charts._plotting import figure_settings, isolated_settings
from patchselect.core._blas import one_blas_thread
from patchselect.core._numba_cache import empty_numba_cache
from patchselect.core._sources import ROOT
from patchselect.core.errors import InputError, suggest
from patchselect.papers import catalogue
from patchselect.papers.catalogue import Folder
from patchselect.papers.claims import claims_of, conclusions_of
from patchselect.pipeline import config, runs

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CLAIM_COLUMNS = ["id", "claim", "holds", "verdict", "criterion", "measured", "weight", "note"]


def figures() -> list[str]:
    """List the figures that `figure` can compute, with those of any `papers/` in this folder.

    Returns
    -------
    list of str
        Their names, which are also their Snakemake targets.

    Examples
    --------
    >>> figures()[:2]
    ['coess_fig1', 'coess_fig2']
    """
    return list(figure_folders())


def figure(name: str, /, **overrides: Any) -> "ComputedFigure":
    """Compute a figure, with the values in `config/` and any others that are given here.

    Parameters
    ----------
    name
        One of `figures()`.
    **overrides
        Parameters of the figure, as the config takes them. A numpy array can replace a list.

    Returns
    -------
    ComputedFigure

    Raises
    ------
    InputError
        If a name or a value would be invalid in the config.

    Examples
    --------
    >>> result = figure("coess_fig3", peak_variance=2)
    >>> result.parameters["peak_variance"], result.edited
    (2.0, ['peak_variance'])
    """
    with empty_numba_cache():  # a paper's code may first be imported here
        folder = figure_folder(name)
        params = parameters_of(folder, overrides)
    return from_run(folder, simulated(folder.section, params))


def simulated(section: Folder, params: Section) -> bytes:
    """Run a simulation as a build does, and return the run.npz that it would write."""
    with empty_numba_cache(), one_blas_thread():
        tables = runs.compute(section, params, min(section.threads, os.cpu_count() or 1))
    return runs.as_npz(section, params, tables)


def from_run(folder: Folder, stored: bytes) -> "ComputedFigure":
    """Return the figure of a run.npz."""
    (run,) = runs.load_runs(io.BytesIO(stored)).values()
    return ComputedFigure(folder, run)


def figure_folders() -> dict[str, Folder]:
    """Return each figure's folder by its name, looking where a build in this folder would."""
    catalogue.search_first(Path("papers"), ROOT / "papers")
    return {folder.target: folder for folder in catalogue.figures()}


def figure_folder(name: str) -> Folder:
    """Return a figure's folder, or raise an InputError if the name is unknown."""
    folders = figure_folders()
    if name not in folders:
        raise InputError(f"there is no figure {name!r}; {suggest(str(name), folders)}")
    return folders[name]


def parameters_of(folder: Folder, overrides: Mapping[str, Any]) -> Section:
    """Return a figure's validated parameters."""
    paper, section = folder.paper, folder.section.name
    plain = {key: _as_plain(value) for key, value in overrides.items()}
    layers = [("overrides", {paper: {section: plain}})] if plain else []
    return load_config(*layers)[paper][section]


def load_config(*overrides: config.Layer) -> config.Config:
    """Return the config of a build in this folder."""
    return config.load([*config.build_layers(ROOT, Path(), []), *overrides])


def _as_plain(value: Any) -> Any:
    is_array = isinstance(value, np.ndarray | np.generic | pd.Series | pd.Index | range)
    return np.asarray(value).tolist() if is_array else value


@dataclass(frozen=True, eq=False, repr=False)
class ComputedFigure:
    """One of the papers' figures, at some parameters. A notebook shows it as the figure."""

    _folder: Folder
    _run: Run[Any]

    @property
    def name(self) -> str:
        """The figure's name, as `figures` lists it."""
        return self._folder.target

    @property
    def caption(self) -> str:
        """What the figure shows."""
        return self._folder.caption

    @property
    def parameters(self) -> dict[str, Any]:
        """The value of each parameter."""
        return self._run.params.model_dump(mode="json")

    @property
    def edited(self) -> list[str]:
        """The parameters whose values differ from the paper's, or from our default choices."""
        return self._run.params.edited()

    @cached_property
    def claims(self) -> pd.DataFrame:
        """The claims that this figure's simulation can decide, one per row.

        `holds` says whether the statement is true at these values, or is None if it is undecided.
        `verdict` is the audit's, which is inconclusive if one of the paper's values was edited.
        """
        paper, section = self._folder.paper, self._folder.section.name
        decidable = [claim for claim in claims_of(paper) if claim.sections == [section]]
        conclusions, rows = conclusions_of(paper), []
        with one_blas_thread():
            for claim in decidable:
                row = with_final_weight(claim.judge({section: self._run}), conclusions)
                rows.append(row | {"holds": row["shown"]["holds"]})
        return pd.DataFrame(rows, columns=_CLAIM_COLUMNS, dtype=object)

    def plot(self) -> "Figure":
        """Draw the figure, leaving matplotlib's backend and settings as they are.

        Returns
        -------
        matplotlib.figure.Figure

        Examples
        --------
        >>> len(figure("coess_fig3").plot().axes)
        4
        """
        with isolated_settings():
            from patchselect.pipeline.drawing import draw

            return draw(self._folder, io.StringIO(self._summary), self._run.params)

    def to_frame(self) -> pd.DataFrame:
        """Return the figure's source data, as a build writes them.

        Returns
        -------
        DataFrame
            A row for each point, with the columns panel, series, x, y, se and value.

        Examples
        --------
        >>> figure("coess_fig3").to_frame().panel.unique().tolist()
        ['A', 'B', 'C', 'D']
        """
        figure = self.plot()
        from patchselect.audit._source_data import source_data

        return source_data(figure)

    @cached_property
    def _summary(self) -> str:
        with one_blas_thread():
            return runs.summary_csv(self._folder, self._run)

    def _repr_png_(self) -> bytes:
        return rendered(self.plot(), "png")

    def __repr__(self) -> str:
        edits = "".join(f", {key}={self.parameters[key]!r}" for key in self.edited)
        return f"<ComputedFigure: {self.name}{edits}>"


def rendered(drawn: "Figure", kind: str) -> bytes:
    """Return a figure as "png" or "pdf", as a build renders it."""
    with figure_settings():
        from patchselect.charts.style import render

        return render(drawn, kind)
