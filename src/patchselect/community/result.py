"""A solution of the coESS conditions, and what is and is not guaranteed about it."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import TYPE_CHECKING, Self

import numpy as np

from patchselect.community.answer import Attempt, with_best_invaders
from patchselect.community.coexistence import (
    ZERO_RATE,
    Coexistence,
    invaded_at_second_order,
    judge,
    judge_at_a_glance,
    repels,
)
from patchselect.community.globe import Globe
from patchselect.community.model import Community
from patchselect.community.rates import regional_interaction, resident_system
from patchselect.community.status import Status
from patchselect.community.uniqueness import Uniqueness, uniqueness
from patchselect.core.arguments import Array
from patchselect.core.results import Chart, Table, Tabular, column, most_used, table

SHARES_AND_DENSITIES = {"strategy": "Share of the species", "mean_density": "Mean density"}
_TINY = 100  # species x species x patches, up to which every check takes milliseconds


@dataclass(frozen=True, eq=False, repr=False)
class CoESS(Tabular):
    """A coevolutionarily stable patch selection.

    Attributes
    ----------
    community
        The community that was solved.
    strategy
        Share of each species in each patch; exactly 0 where it is not found. For an absent
        species, its best invading strategy, which in a large landscape is found on first use.
    density
        `local_abundance` summed over patches: a time average, exactly 0 for an absent species.
    residual
        Largest violation of Eq. 9 on the input as it was given, in growth-rate units.
    status
        How the attempt that found it went, with its counts of steps.
    """

    community: Community
    strategy: Array
    density: Array
    residual: float
    status: Status | None = None

    @classmethod
    def _of(cls, community: Community, found: Attempt) -> Self:
        """Return the result of an attempt. Deferred strategies are found when first asked for."""
        ess = cls(community, found.strategy, found.density, found.residual, found.status)
        if found.deferred:
            vars(ess)["_attempt"] = found
            del vars(ess)["strategy"]
        return ess

    if not TYPE_CHECKING:  # which would take any misspelt attribute for this

        def __getattr__(self, name: str) -> Array:
            if name != "strategy" or "_attempt" not in vars(self):
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
            found = self._attempt
            strategy = with_best_invaders(
                self.community, found.strategy, self.density, found.deferred
            )
            return vars(self).setdefault("strategy", strategy)

    @property
    def _known_strategy(self) -> Array:
        """The strategies, of which those of plainly excluded species may not be their best."""
        return (
            vars(self)["strategy"] if "strategy" in vars(self) else vars(self)["_attempt"].strategy
        )

    @property
    def cannot_persist(self) -> list[object]:
        """The names of the absent species that decline when rare here, whatever they play."""
        return list(compress(self.community.species, self._declining))

    @property
    def marginal(self) -> list[object]:
        """The names of the absent species whose best invasion rate is zero, to rounding.

        Growth when rare does not decide whether they persist.
        """
        return list(compress(self.community.species, self._marginal))

    @property
    def local_abundance(self) -> Array:
        """Mean number of each species in each patch."""
        return self._known_strategy * self.density[:, None]

    @property
    def local_density(self) -> Array:
        """Mean density of each species in each patch: its abundance over any area."""
        return self.community._over_area(self.local_abundance)

    @property
    def local_growth(self) -> Array:
        """Mean per-capita growth rate of each species in each patch."""
        effects = np.einsum("ijl,jl->il", self.community._per_individual, self.local_abundance)
        return self.community.growth + effects

    @property
    def stochastic_growth(self) -> Array:
        """Long-run growth rate of a lineage confined to each patch (Eq. 4)."""
        return self.local_growth - self.community.variance / 2

    @property
    def invasion_rate(self) -> Array:
        """Each species' regional growth rate: zero to rounding, unless it cannot persist."""
        rows = zip(self.strategy, self.local_growth, self.community.noise, strict=True)
        return np.array([p @ (growth - noise.times(p) / 2) for p, growth, noise in rows])

    @property
    def patch_type(self) -> Array:
        """Each patch as "source", "stochastic sink" or "deterministic sink" for each species.

        The type is that met by the species when rare, with the others at their coESS densities.
        """
        own = np.einsum("iil->il", self.community._per_individual)
        growth = self.local_growth - own * self.local_abundance
        sink = np.where(growth > 0, "stochastic sink", "deterministic sink")
        return np.where(growth > self.community.variance / 2, "source", sink)

    @cached_property
    def coexistence(self) -> Coexistence:
        """Whether the species present coexist with these strategies; see `coexistence`."""
        return judge(*self._residents)

    @cached_property
    def locally_stable(self) -> bool:
        """Whether, without noise, small departures of the residents' densities fail to grow.

        If they grow and the solution is `stable` even so, `density` is a time average over
        cycles or chaos, and not a state at which the community rests.
        """
        return not (self.density.any() and repels(*self._residents))

    @property
    def stable(self) -> bool:
        """Whether no reason was found why these should not be the long-run mean densities.

        There are two reasons: `coexistence` is "unstable", or a `marginal` species gains from
        its own presence, and so invades. Strategies are held fixed in both.
        """
        if self._marginal.any():
            matrix = regional_interaction(self.community._per_individual, self.strategy)
            if invaded_at_second_order(matrix, self.density > 0, self._marginal):
                return False
        return self.locally_stable or self.coexistence != "unstable"

    @cached_property
    def uniqueness(self) -> Uniqueness:
        """Whether the mean local densities are the only solution.

        A monotone problem has a convex set of solutions, and paths from different starts end at
        different points of it unless it is one point. Otherwise agreement proves nothing.
        """
        return uniqueness(self.community, self._known_strategy, self.density)

    @property
    def _declining(self) -> Array:
        return (self.density == 0) & ~self._marginal

    @property
    def _realised_strategy(self) -> Array:
        """The strategies, with zeros in place of those of absent species."""
        return self._known_strategy * (self.density > 0)[:, None]

    @cached_property
    def _marginal(self) -> Array:
        absent = self.density == 0
        if "_attempt" in vars(self):
            absent[list(vars(self)["_attempt"].deferred)] = False
        if not absent.any():
            return absent
        effects = np.einsum(
            "ijl,jl->il", np.abs(self.community._per_individual), self.local_abundance
        )
        terms = np.abs(self.community.growth) + effects + self.community.variance
        return absent & (self.invasion_rate >= -ZERO_RATE * (self.strategy * terms).sum(axis=1))

    @cached_property
    def _residents(self) -> tuple[Array, Array]:
        return resident_system(self.community, self._known_strategy, self.density)

    def _table(self) -> Table:
        area = self.community.area
        with_area = {} if area is None else {"area": area, "mean_abundance": self.local_abundance}
        return table(
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self.strategy,
            mean_density=self.local_density,
            stochastic_growth=self.stochastic_growth,
            patch_type=self.patch_type,
            **with_area,
        )

    def _totals(self) -> Table:
        total = "mean_density" if self.community.area is None else "mean_abundance"
        return table(
            species=self.community.species,
            **{total: self.density},
            patches_occupied=np.count_nonzero(self.strategy, axis=1) * (self.density > 0),
            invasion_rate=np.where(self._declining, self.invasion_rate, 0.0),
        )

    def _digest(self) -> dict[str, Table]:
        living = self._realised_strategy
        top = most_used(self.community.species, self.community.patches, living, "patch")
        return {"Totals": self._totals(), "Most used patches": top}

    def _rows(self) -> int:
        return self.strategy.size

    def _chart(self) -> Chart:
        rows = self._table()
        rows["strategy"] = self._realised_strategy.ravel()
        absent = {"cannot persist": self.cannot_persist, "invasion rate of zero": self.marginal}
        remarks = (f"{why}: {', '.join(map(str, who))}" for why, who in absent.items() if who)
        chart = Chart(rows, "patch", "species", SHARES_AND_DENSITIES, "; ".join(remarks))
        if raster := self.community._raster:
            on_globe = isinstance(raster, Globe)
            return replace(chart, coordinates=raster.grid.coordinates, on_globe=on_globe)
        return chart

    def _checks(self) -> dict[str, str | None]:
        """Return the verdicts to print. One that would cost more than the solve did is None."""
        n, k = self.community.shape
        is_tiny = n * n * k <= _TINY
        cached = vars(self)
        verdicts: dict[str, str | None] = {"uniqueness": None}
        if is_tiny or self.community._monotone.strictly or "uniqueness" in cached:
            verdicts["uniqueness"] = self.uniqueness
        if is_tiny or "coexistence" in cached:
            verdicts["coexistence"] = self.coexistence
        else:
            verdicts["coexistence"] = judge_at_a_glance(*self._residents)
        return verdicts

    def _heading(self) -> str:
        title = "coESS" if self.stable else "Ecologically unstable solution, not a coESS"
        verdicts = (
            f"{name}: {verdict or f'not checked (ask for .{name})'}"
            for name, verdict in self._checks().items()
        )
        lines = [f"{title}: residual {self.residual:.1e}, {', '.join(verdicts)}"]
        if self.stable and not self.locally_stable:
            lines.append("The equilibrium repels, so the densities are averages over fluctuations")
        for label, names in (
            ("Cannot persist", self.cannot_persist),
            ("Absent, with an invasion rate of zero", self.marginal),
        ):
            if names:
                lines.append(
                    f"{label} (best invading strategy shown): {', '.join(map(str, names))}"
                )
        return "\n".join(lines)


@dataclass(frozen=True, eq=False, repr=False)
class CoESSBatch(Tabular):
    """The solutions of a batch. Each array has a leading axis over its members.

    Attributes
    ----------
    community
        The community of which they are variations.
    strategy, density, residual, stable
        Those of each member's `CoESS`.
    """

    community: Community
    strategy: Array
    density: Array
    residual: Array
    stable: Array

    def _table(self) -> Table:
        return table(
            community=np.arange(len(self.density))[:, None, None],
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self.strategy,
            mean_density=self.community._over_area(self.strategy * self.density[..., None]),
            stable=self.stable[:, None, None],
        )

    def _heading(self) -> str:
        return f"{len(self.density):,} coESSs: largest residual {self.residual.max():.1e}"

    def _chart(self) -> Chart:
        members = np.arange(len(self.density), dtype=float)[:, None]
        rows = table(community=members, species=self.community.species, density=self.density)
        return Chart(rows, "community", "species", {"density": "Mean regional density"})
