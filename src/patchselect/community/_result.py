"""A solution of the coESS conditions, and what is and is not guaranteed about it."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from patchselect.community._coefficients import Coefficients, regional_interaction
from patchselect.community._coexistence import (
    ZERO_RATE,
    Coexistence,
    invaded_at_second_order,
    judge,
    judge_quickly,
    repels,
)
from patchselect.community._model import Community, coefficients_of
from patchselect.community._noise.globe import Globe
from patchselect.community._noise.raster import Raster
from patchselect.community._solver.answer import Attempt, with_best_invaders
from patchselect.community._solver.status import Status
from patchselect.community._solver.uniqueness import uniqueness
from patchselect.core.arguments import Array
from patchselect.core.results import Chart, Table, Tabular, Uniqueness, column, most_used, table

SHARES_AND_DENSITIES = {"strategy": "Share of the species", "mean_density": "Mean density"}
_TINY = 100  # species x species x patches, up to which every check takes milliseconds


class _Solved(NamedTuple):
    strategy: Array
    density: Array
    deferred: tuple[int, ...] = ()  # clearly excluded species, whose strategies may not be the best


@dataclass(frozen=True, eq=False, repr=False)
class CoESS(Tabular):
    """A coevolutionarily stable patch selection.

    Attributes
    ----------
    community
        The community that was solved.
    strategy
        The share of each species in each patch, which is exactly 0 where it does not occur. For an
        absent species this is its best invading strategy, which in a large landscape is computed
        only when it is first needed.
    density
        Each species' mean regional density, which is `local_abundance` summed over patches. It is a
        time average, and is exactly 0 for an absent species.
    residual
        The largest violation of Eq. 9, computed from the original input, in units of growth rate.
        If rounded coordinates were moved onto a grid, it is an upper bound.
    status
        The outcome of the attempt that found this solution, and the number of steps that it took.
    """

    community: Community
    strategy: Array
    density: Array
    residual: float
    status: Status | None = None

    def __post_init__(self) -> None:
        # Much is computed on first use, so it uses copies that a caller cannot have edited.
        vars(self)["_solved"] = _Solved(np.array(self.strategy), np.array(self.density))

    if TYPE_CHECKING:

        @property
        def _solved(self) -> _Solved: ...

    else:  # a type checker would accept any misspelt attribute if it saw this

        def __getattr__(self, name: str) -> Array:
            if name != "strategy" or "_solved" not in vars(self):
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
            return vars(self).setdefault("strategy", self._best_strategy.copy())

    @property
    def _coefficients(self) -> Coefficients:
        return coefficients_of(self.community)

    @cached_property
    def _best_strategy(self) -> Array:
        """The strategies, with the best for every absent species."""
        strategy, density, deferred = self._solved
        if not deferred:
            return strategy
        return with_best_invaders(self._coefficients, strategy, density, deferred)

    @property
    def cannot_persist(self) -> list[object]:
        """The names of the absent species that decline when rare, whatever their strategy."""
        return list(compress(self.community.species, self._declining))

    @property
    def marginal(self) -> list[object]:
        """The names of the absent species whose best invasion rate is zero, within rounding error.

        Their growth rate when rare does not determine whether they persist.
        """
        return list(compress(self.community.species, self._marginal))

    @property
    def local_abundance(self) -> Array:
        """Mean number of individuals of each species in each patch."""
        return self._solved.strategy * self._solved.density[:, None]

    @property
    def local_density(self) -> Array:
        """Mean density of each species in each patch: abundance divided by area, if given."""
        return self._coefficients.over_area(self.local_abundance)

    @property
    def local_growth(self) -> Array:
        """Mean per-capita growth rate of each species in each patch."""
        effects = np.einsum("ijl,jl->il", self._coefficients.per_individual, self.local_abundance)
        return self.community.growth + effects

    @property
    def stochastic_growth(self) -> Array:
        """Long-run growth rate of a lineage confined to each patch (Eq. 4)."""
        return self.local_growth - self.community.variance / 2

    @property
    def invasion_rate(self) -> Array:
        """Each species' regional growth rate. It is numerically zero unless it cannot persist."""
        rows = zip(self._best_strategy, self.local_growth, self.community.noise, strict=True)
        return np.array([p @ (growth - noise.times(p) / 2) for p, growth, noise in rows])

    @property
    def patch_type(self) -> Array:
        """Whether each patch is a "source", "stochastic sink" or "deterministic sink", by species.

        The type is the one that the species experiences when it is rare and the other species are
        at their coESS densities.
        """
        own = np.einsum("iil->il", self._coefficients.per_individual)
        growth = self.local_growth - own * self.local_abundance
        types = np.array(["deterministic sink", "stochastic sink", "source"])
        return types[(growth > 0).astype(int) + (growth > self.community.variance / 2)]

    @cached_property
    def coexistence(self) -> Coexistence:
        """Whether the species present coexist with these strategies; see `coexistence`."""
        return judge(*self._residents)

    @cached_property
    def locally_stable(self) -> bool:
        """Whether small departures from the residents' densities do not grow, without noise.

        If they do grow but the solution is still `stable`, then `density` is a time average over
        cycles or chaos, and not an equilibrium at which the community stays.
        """
        return not (self._solved.density.any() and repels(*self._residents))

    @property
    def stable(self) -> bool:
        """Whether these densities can be the long-run means, as far as two tests show.

        It is False if `coexistence` is "unstable", or if a `marginal` species benefits from its own
        presence and so invades. Both tests keep the strategies fixed.
        """
        if self._marginal.any():
            matrix = regional_interaction(self._coefficients.per_individual, self._best_strategy)
            if invaded_at_second_order(matrix, self._solved.density > 0, self._marginal):
                return False
        return self.locally_stable or self.coexistence != "unstable"

    @cached_property
    def uniqueness(self) -> Uniqueness:
        """Whether these mean local densities are the only solution.

        The value is "guaranteed", "not unique" or "not guaranteed". For a monotone problem, it is
        "guaranteed" if a condition that rules out other solutions holds, or if searches from
        different starts agree. If the problem is not monotone, such agreement proves nothing.
        """
        return uniqueness(self._coefficients, self._solved.strategy, self._solved.density)

    @property
    def _declining(self) -> Array:
        return (self._solved.density == 0) & ~self._marginal

    @property
    def _realised_strategy(self) -> Array:
        """The strategies, with zeros in place of those of absent species."""
        return self._solved.strategy * (self._solved.density > 0)[:, None]

    @cached_property
    def _marginal(self) -> Array:
        absent = self._solved.density == 0
        absent[list(self._solved.deferred)] = False
        if not absent.any():
            return absent
        effects = np.einsum(
            "ijl,jl->il", np.abs(self._coefficients.per_individual), self.local_abundance
        )
        terms = np.abs(self.community.growth) + effects + self.community.variance
        return absent & (
            self.invasion_rate >= -ZERO_RATE * (self._best_strategy * terms).sum(axis=1)
        )

    @cached_property
    def _residents(self) -> tuple[Array, Array]:
        return self._coefficients.resident_system(self._solved.strategy, self._solved.density)

    def _table(self) -> Table:
        area = self.community.area
        with_area = {} if area is None else {"area": area, "mean_abundance": self.local_abundance}
        return table(
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self._best_strategy,
            mean_density=self.local_density,
            stochastic_growth=self.stochastic_growth,
            patch_type=self.patch_type,
            **with_area,
        )

    def _digest(self) -> dict[str, Table]:
        living = self._realised_strategy
        top = most_used(self.community.species, self.community.patches, living, "patch")
        return {"Totals": totals(self), "Most used patches": top}

    def _rows(self) -> int:
        return self._solved.strategy.size

    def _chart(self) -> Chart:
        rows = table(
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self._realised_strategy,
            mean_density=self.local_density,
        )
        absent = {"cannot persist": self.cannot_persist, "invasion rate of zero": self.marginal}
        remarks = (f"{why}: {', '.join(map(str, who))}" for why, who in absent.items() if who)
        chart = Chart(rows, "patch", "species", SHARES_AND_DENSITIES, "; ".join(remarks))
        for form in (noise.form for noise in self._coefficients.noise):
            if isinstance(form, Raster) and len(form.lattice.spacing) == 2:
                on_globe = isinstance(form, Globe)
                return replace(chart, coordinates=form.lattice.coordinates, on_globe=on_globe)
        return chart

    def _checks(self) -> dict[str, str | None]:
        """Return the verdicts to print, with None for any that would cost more than solving did."""
        n, k = self.community.shape
        is_tiny = n * n * k <= _TINY
        cached = vars(self)
        verdicts: dict[str, str | None] = {"uniqueness": None}
        if is_tiny or self._coefficients.monotone.strictly or "uniqueness" in cached:
            verdicts["uniqueness"] = self.uniqueness
        if is_tiny or "coexistence" in cached:
            verdicts["coexistence"] = self.coexistence
        else:
            verdicts["coexistence"] = judge_quickly(*self._residents)
        return verdicts

    def _heading(self) -> str:
        title = "coESS" if self.stable else "Ecologically unstable solution, not a coESS"
        verdicts = (
            f"{name}: {verdict or f'not checked (ask for .{name})'}"
            for name, verdict in self._checks().items()
        )
        lines = [f"{title}: residual {self.residual:.1e}, {', '.join(verdicts)}"]
        if self.stable and not self.locally_stable:
            lines.append(
                "The equilibrium is unstable, so the densities are averages over fluctuations"
            )
        for label, names in (
            ("Cannot persist", self.cannot_persist),
            ("Absent, with an invasion rate of zero", self.marginal),
        ):
            if names:
                lines.append(
                    f"{label} (best invading strategy shown): {', '.join(map(str, names))}"
                )
        return "\n".join(lines)


def result_of(community: Community, found: Attempt) -> CoESS:
    """Return the result of an attempt. Deferred strategies are found when first asked for."""
    ess = CoESS(community, found.strategy, found.density, found.residual, found.status)
    if found.deferred:
        vars(ess)["_solved"] = ess._solved._replace(deferred=found.deferred)
        del vars(ess)["strategy"]
    return ess


def totals(ess: CoESS) -> Table:
    """Return a row for each species."""
    strategy, density, _ = ess._solved
    total = "mean_density" if ess.community.area is None else "mean_abundance"
    return table(
        species=ess.community.species,
        **{total: density},
        patches_occupied=np.count_nonzero(strategy, axis=1) * (density > 0),
        invasion_rate=np.where(ess._declining, ess.invasion_rate, 0.0),
    )
