"""The solutions for a batch of communities."""

from dataclasses import dataclass

import numpy as np

from patchselect.community._model import Community, coefficients_of
from patchselect.core.arguments import Array
from patchselect.core.results import Chart, Table, Tabular, column, table


@dataclass(frozen=True, eq=False, repr=False)
class CoESSBatch(Tabular):
    """The solutions for a batch of communities. The first axis of each array is the batch.

    Attributes
    ----------
    community
        The base community, of which the members of the batch are variations.
    strategy, density, residual, stable
        The same as in `CoESS`, for each member of the batch.
    """

    community: Community
    strategy: Array
    density: Array
    residual: Array
    stable: Array

    def _table(self) -> Table:
        abundance = self.strategy * self.density[..., None]
        return table(
            community=np.arange(len(self.density))[:, None, None],
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self.strategy,
            mean_density=coefficients_of(self.community).over_area(abundance),
            stable=self.stable[:, None, None],
        )

    def _heading(self) -> str:
        return f"{len(self.density):,} coESSs: largest residual {self.residual.max():.1e}"

    def _chart(self) -> Chart:
        members = np.arange(len(self.density), dtype=float)[:, None]
        rows = table(community=members, species=self.community.species, density=self.density)
        return Chart(rows, "community", "species", {"density": "Mean regional density"})
