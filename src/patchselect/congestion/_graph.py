"""The habitat distribution graph (sections B and C)."""

from functools import cached_property

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike

from patchselect.core.arguments import Array, numbers
from patchselect.core.errors import InputError

Vertex = tuple[str, int]


class HabitatGraph:
    """A graph that joins each species to the habitats in which it occurs.

    Vertices are ``("species", i)`` and ``("habitat", j)``, counted from 0. Absent species and
    empty habitats are left out of the graph and of its averages, as in the paper.

    Parameters
    ----------
    occurs
        Abundances or presences, as ``[species, habitat]``. Any positive value counts as present.

    Examples
    --------
    >>> HabitatGraph([[6.5, 1.5], [0, 1]])
    <HabitatGraph: 1 components, 0 cycles, generalism 0.5, overlap 0.5>

    References
    ----------
    Milchtaich (1995), Congestion models of competition, sections B and C.
    """

    def __init__(self, occurs: ArrayLike) -> None:
        self._occurs = numbers("occurs", occurs, at_least=0) > 0
        if self.occurs.ndim != 2:
            raise InputError(f"occurs has shape {self.occurs.shape}; expected (species, habitats)")
        self.species_count = int(self.occurs.any(axis=1).sum())
        self.habitat_count = int(self.occurs.any(axis=0).sum())

    @property
    def occurs(self) -> Array:
        """Whether each species occurs in each habitat; read-only."""
        return np.broadcast_to(self._occurs, self._occurs.shape)

    @cached_property
    def _graph(self) -> nx.Graph:
        pairs = np.argwhere(self.occurs).tolist()
        return nx.Graph([(("species", i), ("habitat", j)) for i, j in pairs])

    @property
    def components(self) -> list[list[Vertex]]:
        """The connected groups of species and habitats."""
        return sorted(sorted(group) for group in nx.connected_components(self._graph))

    @property
    def cycles(self) -> list[list[Vertex]]:
        """A basis of the cycles; empty if every component is a tree."""
        return nx.cycle_basis(self._graph)

    @property
    def generalism(self) -> float:
        """The index Gen of Eq. 3: 0 if all species are specialists, 1 if all use every habitat."""
        s, h = self.species_count, self.habitat_count
        return float(self.occurs.sum() - s) / (s * (h - 1)) if h > 1 else 0.0

    @property
    def overlap(self) -> float:
        """The index Ovr of Eq. 5: 0 if no habitat is shared, 1 if all species use every habitat."""
        s, h = self.species_count, self.habitat_count
        return float(self.occurs.sum() - h) / (h * (s - 1)) if s > 1 else 0.0

    @property
    def most_shared(self) -> int:
        """The largest number of habitats that two species have in common."""
        return int(np.triu(self.occurs.astype(int) @ self.occurs.T, 1).max(initial=0))

    def __repr__(self) -> str:
        return (
            f"<HabitatGraph: {len(self.components)} components, {len(self.cycles)} cycles, "
            f"generalism {self.generalism:.3g}, overlap {self.overlap:.3g}>"
        )
