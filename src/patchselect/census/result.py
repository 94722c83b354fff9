"""The result of fitting a census, with its printed summary and its output files."""

import textwrap
from collections import defaultdict
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from patchselect.charts._plotting import plot_fit
from patchselect.community import CoESS
from patchselect.core._output import as_csv, write_all
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.core.results import Table, Tabular, table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FILES = ("result.csv", "result.png", "scenario.yaml", "patches.csv", "covariance.csv")
_MAX_DECIMALS = 8
_SCENARIO = """\
# Estimated from a census by `patchselect fit`. Shares are estimated far better than these
# parameters are, so do not rely on which patches they make sources or sinks.
format: 1
species: [population]
patches: patches.csv
growth: patches.csv
interaction: patches.csv
{area}noise:
  structure: covariance
  covariance: covariance.csv
  scale: 1
sweep:
  noise.scale: {{start: 0, stop: 2, points: 11}}
"""


@dataclass(frozen=True, eq=False, repr=False)
class Fit(Tabular):
    """The ESS of a census. Arrays have an entry for each of `patches`.

    Attributes
    ----------
    ess
        The solution of the fitted community. The community itself is `ess.community`.
    observed
        Shares of the mean counts, per unit of effort if that was given.
    interval, effect_interval
        The 95% intervals of `strategy`, and of `strategy - without_noise`, as [end, patch].
    without_noise
        The shares that the same growth and self-limitation give in a constant environment.
    years
        How many pairs of consecutive counts, or of a count and its growth, each patch has.
    left_out
        Why each patch that is not among `patches` was left out.
    unlimited
        The share of resamples with no self-limitation in some patch. The intervals leave them out.
        It is 0 unless growth was measured.
    extinct
        The share of the other resamples in which the species cannot persist.
    notes
        What was assumed, or looked doubtful, in parsing the census.
    reading
        Sentences that say how each column was used, and which columns were ignored.
    left_out_share
        The part of the mean counts that is in the patches left out. All shares are of the rest.
    cautions
        Sentences that say what this census cannot show.
    """

    ess: CoESS
    observed: Array
    interval: Array
    without_noise: Array
    effect_interval: Array
    years: Array
    left_out: dict[str, str]
    unlimited: float
    extinct: float
    notes: list[str]
    reading: list[str] = field(default_factory=list)
    left_out_share: float = 0.0
    cautions: list[str] = field(default_factory=list)

    @property
    def patches(self) -> list[str]:
        """The names of the patches that were fitted."""
        return list(self.ess.community.patches)

    @property
    def strategy(self) -> Array:
        """The share of each patch at the ESS."""
        return self.ess.strategy[0]

    def plot(self) -> "Figure":
        """Draw the shares, and how far noise moves them.

        Returns
        -------
        matplotlib.figure.Figure
            A panel for each, with the 95% intervals.

        Examples
        --------
        >>> import pandas as pd
        >>> from patchselect import fit
        >>> counts = {"wood": [90, 130, 80, 110, 95, 120], "marsh": [55, 40, 60, 52, 44, 58]}
        >>> census = pd.DataFrame({"year": range(2001, 2007), **counts})
        >>> fitted = fit(census, isolated=True, resamples=40)
        >>> len(fitted.plot().axes)
        2
        """
        return plot_fit(self._table())

    def write(self, folder: "str | PathLike[str]") -> None:
        """Save the result, and the fitted community as a scenario that can be edited and solved.

        Parameters
        ----------
        folder
            Where to write. It is made if need be, and an earlier fit in it is replaced.

        Raises
        ------
        InputError
            If that would overwrite a scenario, or its tables, that an earlier fit did not write.

        Examples
        --------
        >>> from tempfile import TemporaryDirectory
        >>> import pandas as pd
        >>> from patchselect import fit
        >>> counts = {"wood": [90, 130, 80, 110, 95, 120], "marsh": [55, 40, 60, 52, 44, 58]}
        >>> census = pd.DataFrame({"year": range(2001, 2007), **counts})
        >>> fitted = fit(census, isolated=True, resamples=40)
        >>> with TemporaryDirectory() as folder:
        ...     fitted.write(folder)
        ...     print(*sorted(file.name for file in Path(folder).iterdir()))
        covariance.csv patches.csv result.csv result.png scenario.yaml
        """
        require_no_overwrite(Path(folder))
        figure = self.plot()
        from patchselect.charts.style import render

        community = self.ess.community
        parameters = {
            "patch": self.patches,
            "growth": community.growth[0].tolist(),
            "interaction": community.interaction[0, 0].tolist(),
        }
        if community.area is not None:
            parameters["area"] = community.area.tolist()
        pairs = table(
            patch=np.array(self.patches)[:, None],
            other_patch=self.patches,
            covariance=community.covariance[0],
        )
        contents: list[bytes | str] = [
            _csv(self._table()),
            render(figure, "png"),
            _SCENARIO.format(area="" if community.area is None else "area: patches.csv\n"),
            as_csv(parameters),
            _csv(pairs),
        ]
        write_all(
            {Path(folder, name): content for name, content in zip(FILES, contents, strict=True)}
        )

    def _table(self) -> Table:
        return table(
            patch=self.patches,
            observed=self.observed,
            strategy=self.strategy,
            low=self.interval[0],
            high=self.interval[1],
            without_noise=self.without_noise,
            effect_low=self.effect_interval[0],
            effect_high=self.effect_interval[1],
            years=self.years,
        )

    def _shown(self, rest: str) -> tuple[dict[str, Table], str]:
        tables, ending = super()._shown(rest)
        return {title: _rounded(rows) for title, rows in tables.items()}, ending

    def _digest(self) -> dict[str, Table]:
        top = np.argsort(-self.strategy, kind="stable")[:10]
        return {"Most used patches": {name: values[top] for name, values in self._table().items()}}

    def _heading(self) -> str:
        moved = (self.effect_interval[0] > 0) | (self.effect_interval[1] < 0)
        lines = [
            f"ESS of {len(self.patches)} patches, with 95% intervals.",
            "Agreement with the observed shares is largely built in, and does not test the theory. "
            "The effect of noise is how far it moves a share from `without_noise`. Its interval "
            f"excludes zero in {moved.sum()} of the patches.",
            *self.cautions,
        ]
        if self.unlimited:
            lines.append(
                f"{self.unlimited:.1%} of resamples showed no self-limitation in some patch."
            )
        if self.unlimited > 0.025:  # more than one tail of a 95% interval
            lines[-1] += " The intervals use only the other resamples, and so may be too narrow."
        if self.extinct or not self.ess.density[0]:
            fitted = "persists" if self.ess.density[0] else "cannot persist"
            lines.append(
                f"As fitted the species {fitted}. It cannot persist in {self.extinct:.0%} of the "
                "usable resamples; for those, the shares with the highest invasion rate are used."
            )
        by_reason = defaultdict(list)
        for patch, reason in self.left_out.items():
            by_reason[reason].append(patch)
        lines += [
            f"Left out ({reason}): {', '.join(names)}." for reason, names in by_reason.items()
        ]
        if self.left_out_share:
            lines.append(
                f"The patches left out hold {_percent(self.left_out_share)} of the mean counts, "
                f"and those fitted hold {_percent(1 - self.left_out_share)}. All shares below are "
                "of the fitted patches only."
            )
        if not self.left_out:
            lines.append("No patch was left out.")
        read = [*self.reading, *(f"Note: {note}" for note in self.notes)]
        # Names and options are kept whole, so that they can be copied.
        wrapper = textwrap.TextWrapper(100, break_long_words=False, break_on_hyphens=False)
        return "\n".join(map(wrapper.fill, [*read, "", *lines])).lstrip()


def _rounded(rows: Table) -> Table:
    """Return the table as text, to the digits that each row's intervals justify."""

    def decimals(width: Array) -> Array:
        return np.clip(np.ceil(-np.log10(width / 3 + 1e-300)), 2, _MAX_DECIMALS).astype(int)

    of_shares = decimals(rows["high"] - rows["low"])
    of_effects = np.minimum(decimals(rows["effect_high"] - rows["effect_low"]), of_shares + 1)
    shown = dict(rows)
    for name in ("observed", "strategy", "low", "high", "without_noise"):
        shown[name] = np.array([f"{x:.{n}f}" for x, n in zip(rows[name], of_shares, strict=True)])
    for name in ("effect_low", "effect_high"):
        shown[name] = np.array(
            [f"{x: z.{n}f}" for x, n in zip(rows[name], of_effects, strict=True)]
        )
    return shown


def _percent(share: float) -> str:
    if not 0.01 <= share <= 0.99:
        return "less than 1%" if share < 0.01 else "more than 99%"
    return f"{share:.0%}"


def require_no_overwrite(folder: Path) -> None:
    """Raise an error if writing would overwrite a scenario or tables that are not from a fit."""
    scenario, opening = folder / "scenario.yaml", _SCENARIO.encode()[:50]
    if scenario.is_file() and scenario.read_bytes().startswith(opening):
        return  # an earlier fit wrote here
    for name in FILES:
        if not name.startswith("result") and (folder / name).exists():
            raise InputError(f"{folder / name}: would be overwritten; choose another --out")


def _csv(rows: Table) -> str:
    return as_csv({name: values.tolist() for name, values in rows.items()})
