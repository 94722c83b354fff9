"""Complementary pivoting for piecewise-linear suitabilities.

Suitability differs between species, so there is no potential to maximise. Instead all populations
grow together from zero while Eq. 1 is kept true. Between events the distribution moves along a
line. An event is a species entering or leaving a habitat, or a habitat passing a knot. As in
Lemke's method the path cannot return or run off, so it reaches the full populations.

Each connected group of species and habitats is a tree, or a tree and one more edge. The line is
found by walking those trees, not by elimination, so habitats can differ in size by any factor.
Vertices are numbered with the species first: habitat j is vertex `species + j`.
"""

from typing import NamedTuple

import numpy as np

from patchselect.arguments import Array
from patchselect.compiled import inner, kernel

_FULL_GROWN, _ENTER, _LEAVE, _PASS_KNOT, _RETURN_TO_KNOT = range(5)


class Polylines(NamedTuple):
    """Suitabilities joined by straight lines. All habitats' knots lie end to end."""

    knots: Array  # congestion, rising within each habitat from 0
    values: Array  # [species, knot], falling within each habitat
    starts: Array  # where each habitat's knots start, and where the last one's end


class Game(NamedTuple):
    """Who is to be distributed, and where each may go."""

    population: Array
    weight: Array
    allowed: Array

    def congestion(self, abundance: Array) -> Array:
        """Return each habitat's weighted total."""
        return (self.weight * abundance).sum(axis=0)

    def filled(self, abundance: Array) -> Array:
        """Scale each species' abundances so that they add up to its population."""
        return abundance * (self.population / abundance.sum(axis=1))[:, None]


class _Position(NamedTuple):
    """A point on the path."""

    used: Array  # [species, habitat]: the edges of the graph
    abundance: Array
    piece: Array  # the knot at which each habitat's present piece starts
    along: Array  # how far it is along that piece, from 0 to 1


class _Forest(NamedTuple):
    """Spanning trees of the graph. Each array has an entry a vertex."""

    order: Array  # parents before their children
    parent: Array  # a root is its own parent
    root: Array
    worth: Array  # units in which individuals and congestion balance along the trees


class _Heading(NamedTuple):
    """Rates of change along the present line."""

    flow: Array  # of abundance
    pace: Array  # by vertex: the fall in a species' suitability, or a habitat's `along`


class _Balance(NamedTuple):
    """Working totals of a heading."""

    arriving: Array  # by root: the worth of the group's populations
    room: Array  # by root: the worth of the congestion that a unit of pace adds
    unplaced: Array  # by vertex: the growth that its edges have yet to carry


def follow(lines: Polylines, game: Game) -> Array | None:
    """Return abundance[species, habitat], or None if rounding broke the path."""
    s, h = game.weight.shape
    used = np.zeros((s, h), bool)
    when_empty = np.where(game.allowed, lines.values[:, lines.starts[:-1]], -np.inf)
    used[range(s), when_empty.argmax(axis=1)] = True
    at = _Position(used, np.zeros((s, h)), lines.starts[:-1].copy(), np.zeros(h))
    order, parent, root = np.zeros((3, s + h), int)
    forest = _Forest(order, parent, root, np.zeros(s + h))
    heading, balance = _Heading(np.zeros((s, h)), np.zeros(s + h)), _Balance(*np.zeros((3, s + h)))
    # Rounding gathers at a tree's root, so the largest population is put there.
    roots = np.argsort(-game.population, kind="stable")
    return at.abundance if grow(lines, game, roots, at, forest, heading, balance) else None


@kernel
def grow(
    lines: Polylines,
    game: Game,
    roots: Array,
    at: _Position,
    forest: _Forest,
    heading: _Heading,
    balance: _Balance,
) -> bool:
    """Move `at` from event to event, and return whether the populations became full-grown."""
    s, h = at.used.shape
    grown, event, i, j = 0.0, _FULL_GROWN, 0, 0
    for _ in range(50 * (s + len(lines.knots))):
        reached = _span(lines, game, roots, at, forest, heading.pace)
        growth = _find_heading(lines, game, at, forest, reached, heading, balance)
        # A line can be followed either way. The path leads away from the event just met.
        away = growth
        if event == _ENTER:
            away = heading.flow[i, j]
        elif event == _LEAVE:
            away = -_closing(lines, at, heading, i, j)
        elif event == _PASS_KNOT:
            away = heading.pace[s + j]
        elif event == _RETURN_TO_KNOT:
            away = -heading.pace[s + j]
        sign = 1.0 if away >= 0 else -1.0
        remaining = max(1 - grown, 0.0) / (sign * growth) if sign * growth > 0 else np.inf
        length, event, i, j = _next_event(lines, game, at, heading, sign, remaining)
        if not np.isfinite(length):
            return False
        grown += sign * length * growth
        for habitat in range(h):
            at.along[habitat] += sign * length * heading.pace[s + habitat]
            for species in range(s):
                at.abundance[species, habitat] += sign * length * heading.flow[species, habitat]
        if event == _FULL_GROWN:
            return True
        if event == _PASS_KNOT:
            at.piece[j], at.along[j] = at.piece[j] + 1, 0.0
        elif event == _RETURN_TO_KNOT:
            at.piece[j], at.along[j] = at.piece[j] - 1, 1.0
        else:
            at.used[i, j], at.abundance[i, j] = event == _ENTER, 0.0
    return False


@inner
def _drop(lines: Polylines, at: _Position, i: int, j: int) -> float:
    """Return how far species i's suitability falls over habitat j's present piece."""
    return lines.values[i, at.piece[j]] - lines.values[i, at.piece[j] + 1]


@inner
def _width(lines: Polylines, at: _Position, j: int) -> float:
    return lines.knots[at.piece[j] + 1] - lines.knots[at.piece[j]]


@inner
def _suitability(lines: Polylines, at: _Position, i: int, j: int) -> float:
    return lines.values[i, at.piece[j]] - at.along[j] * _drop(lines, at, i, j)


@inner
def _closing(lines: Polylines, at: _Position, heading: _Heading, i: int, j: int) -> float:
    """Return how fast habitat j gains on the habitats that species i uses."""
    return heading.pace[i] - heading.pace[len(at.used) + j] * _drop(lines, at, i, j)


@inner
def _span(
    lines: Polylines, game: Game, roots: Array, at: _Position, forest: _Forest, pace: Array
) -> int:
    """Fill the forest, with paces that keep Eq. 1 true on its edges; return its vertex count."""
    s, h = at.used.shape
    for vertex in range(s + h):
        forest.parent[vertex], pace[vertex] = -1, 0.0
    reached = visited = 0
    for root in roots:
        if forest.parent[root] < 0:
            forest.order[reached] = forest.parent[root] = forest.root[root] = root
            forest.worth[root] = pace[root] = 1.0
            reached += 1
        while visited < reached:
            vertex = forest.order[visited]
            visited += 1
            is_species = vertex < s
            for other in range(s, s + h) if is_species else range(s):
                i, j = min(vertex, other), max(vertex, other) - s
                if at.used[i, j] and forest.parent[other] < 0:
                    forest.order[reached] = other
                    forest.parent[other], forest.root[other] = vertex, root
                    reached += 1
                    if is_species:
                        pace[other] = pace[vertex] / _drop(lines, at, i, j)
                        forest.worth[other] = forest.worth[vertex] / game.weight[i, j]
                    else:
                        pace[other] = pace[vertex] * _drop(lines, at, i, j)
                        forest.worth[other] = forest.worth[vertex] * game.weight[i, j]
    return reached


@inner
def _find_heading(
    lines: Polylines,
    game: Game,
    at: _Position,
    forest: _Forest,
    reached: int,
    heading: _Heading,
    balance: _Balance,
) -> float:
    """Fill the heading, and return the rate at which the populations grow along it."""
    s, h = at.used.shape
    for vertex in range(s + h):
        balance.arriving[vertex] = balance.room[vertex] = balance.unplaced[vertex] = 0.0
    for vertex in forest.order[:reached]:
        root, worth = forest.root[vertex], forest.worth[vertex]
        if vertex < s:
            balance.arriving[root] += worth * game.population[vertex]
        else:
            balance.room[root] += worth * heading.pace[vertex] * _width(lines, at, vertex - s)

    # A cycle holds its group's congestion still. With general weights, a trade around it makes
    # room for growth. Otherwise the trade makes none, and all growth waits until it is over.
    growth = 1.0
    for i in range(s):
        for j in range(h):
            heading.flow[i, j] = 0.0
            if _closes_cycle(at, forest, i, j) and _freed(game, forest, i, j) == 0:
                growth = 0.0
    for i in range(s):
        for j in range(h):
            if _closes_cycle(at, forest, i, j):
                root, freed = forest.root[i], _freed(game, forest, i, j)
                heading.flow[i, j] = growth * balance.arriving[root] / freed if freed else 1.0
                balance.room[root] = np.inf
                balance.unplaced[i] -= heading.flow[i, j]
                balance.unplaced[s + j] -= heading.flow[i, j] * game.weight[i, j]

    # From the leaves inward, each vertex hands to its parent's edge what it has not placed.
    for vertex in forest.order[:reached][::-1]:
        root, parent = forest.root[vertex], forest.parent[vertex]
        heading.pace[vertex] *= growth * balance.arriving[root] / balance.room[root]
        if vertex >= s:
            j = vertex - s
            crowding = balance.unplaced[vertex] + heading.pace[vertex] * _width(lines, at, j)
            heading.flow[parent, j] = crowding / game.weight[parent, j]
            balance.unplaced[parent] -= heading.flow[parent, j]
        elif vertex != root:
            j = parent - s
            heading.flow[vertex, j] = balance.unplaced[vertex] + growth * game.population[vertex]
            balance.unplaced[parent] -= heading.flow[vertex, j] * game.weight[vertex, j]
    return growth


@inner
def _closes_cycle(at: _Position, forest: _Forest, i: int, j: int) -> bool:
    habitat = len(at.used) + j
    return at.used[i, j] and forest.parent[i] != habitat and forest.parent[habitat] != i


@inner
def _freed(game: Game, forest: _Forest, i: int, j: int) -> float:
    """Return the room made by sending one individual round the cycle that edge (i, j) closes."""
    freed = forest.worth[i] - game.weight[i, j] * forest.worth[len(game.weight) + j]
    return freed if abs(freed) > 1e-13 * forest.worth[i] else 0.0


@inner
def _next_event(
    lines: Polylines, game: Game, at: _Position, heading: _Heading, sign: float, remaining: float
) -> tuple[float, int, int, int]:
    """Return the distance to the nearest event, its kind, and its species and habitat."""
    s, h = at.used.shape
    nearest = (remaining, _FULL_GROWN, 0, 0)
    for i in range(s):
        level = -np.inf
        for j in range(h):
            if at.used[i, j]:
                level = max(level, _suitability(lines, at, i, j))
        for j in range(h):
            if at.used[i, j]:
                event, gap, speed = _LEAVE, at.abundance[i, j], -sign * heading.flow[i, j]
            else:
                event, gap = _ENTER, level - _suitability(lines, at, i, j)
                speed = sign * _closing(lines, at, heading, i, j)
            if game.allowed[i, j] and speed > 0 and max(gap, 0.0) / speed < nearest[0]:
                nearest = (max(gap, 0.0) / speed, event, i, j)
    for j in range(h):
        speed = sign * heading.pace[s + j]
        if speed > 0 and at.piece[j] + 2 < lines.starts[j + 1]:
            event, wait = _PASS_KNOT, max(1 - at.along[j], 0.0) / speed
        elif speed < 0 and at.piece[j] > lines.starts[j]:
            event, wait = _RETURN_TO_KNOT, max(at.along[j], 0.0) / -speed
        else:
            continue
        if wait < nearest[0]:
            nearest = (wait, event, 0, j)
    return nearest
