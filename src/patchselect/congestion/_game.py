"""A congestion game, its suitabilities as polylines, and a position on them."""

from typing import NamedTuple

from patchselect.core.arguments import Array
from patchselect.core.compiled import inner


class Polylines(NamedTuple):
    """Piecewise-linear suitabilities. The knots of all habitats are concatenated."""

    knots: Array  # congestion, rising within each habitat from 0
    values: Array  # [species, knot], falling within each habitat
    starts: Array  # where each habitat's knots start, and where the last one's end


class Game(NamedTuple):
    """The populations to distribute, their weights, and the habitats that each may use."""

    population: Array
    weight: Array
    allowed: Array

    def congestion(self, abundance: Array) -> Array:
        """Return each habitat's weighted total."""
        return (self.weight * abundance).sum(axis=0)

    def filled(self, abundance: Array) -> Array:
        """Scale each species' abundances so that they add up to its population."""
        return abundance * (self.population / abundance.sum(axis=1))[:, None]


class Position(NamedTuple):
    """A point on the path."""

    used: Array  # [species, habitat]: the edges of the graph
    abundance: Array
    piece: Array  # the knot at which each habitat's current piece starts
    along: Array  # how far it is along that piece, from 0 to 1


@inner
def drop(lines: Polylines, at: Position, i: int, j: int) -> float:
    """Return how far species i's suitability falls over habitat j's current piece."""
    return lines.values[i, at.piece[j]] - lines.values[i, at.piece[j] + 1]


@inner
def width(lines: Polylines, at: Position, j: int) -> float:
    """Return the range of congestion that habitat j's current piece spans."""
    return lines.knots[at.piece[j] + 1] - lines.knots[at.piece[j]]


@inner
def suitability(lines: Polylines, at: Position, i: int, j: int) -> float:
    """Return species i's current suitability in habitat j."""
    return lines.values[i, at.piece[j]] - at.along[j] * drop(lines, at, i, j)
