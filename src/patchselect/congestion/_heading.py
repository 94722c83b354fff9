"""The line along which the distribution moves between two events of the path.

Each connected group of species and habitats is a tree, or a tree and one more edge. The line is
found by walking those trees, not by elimination, so habitats can differ in size by any factor.
Throughout, i is a species and j a habitat. Both are vertices of one graph, with the species first.
"""

from typing import NamedTuple

import numpy as np

from patchselect.congestion._game import Game, Polylines, Position, drop, width
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner


class Heading(NamedTuple):
    """Rates of change along the current line."""

    flow: Array  # [species, habitat]: of abundance
    fall: Array  # by species: how fast its suitability falls where it lives
    advance: Array  # by habitat: of `Position.along`


class Forest(NamedTuple):
    """Spanning trees of the graph, and totals over them. Each array has one entry per vertex."""

    order: Array  # of the vertices reached, parents before their children
    reached: Array  # whether it is in a tree; an empty habitat is not
    parent: Array  # a root is its own parent
    root: Array
    conversion: Array  # converts its individuals or congestion into individuals of the root species
    rate: Array  # its `fall` or `advance`, per unit of fall at its root
    inflow: Array  # by root: the group's populations, converted to the root's units
    capacity: Array  # by root: the congestion that a unit of fall adds, in the root's units
    unplaced: Array  # the growth that has not yet been assigned to its edges


def empty_forest(vertices: int) -> Forest:
    """Return working space for `find_heading`."""
    order, parent, root = np.zeros((3, vertices), int)
    return Forest(order, np.zeros(vertices, bool), parent, root, *np.zeros((5, vertices)))


@inner
def find_heading(
    lines: Polylines, game: Game, roots: Array, at: Position, forest: Forest, heading: Heading
) -> float:
    """Fill in the heading, and return the rate at which the populations grow along it."""
    size = _span(lines, game, roots, at, forest)
    _add_up_groups(lines, game, at, forest, size)
    growth = _trade_around_cycles(game, at, forest, heading)
    _place_growth(lines, game, at, forest, size, growth, heading)
    return growth


@inner
def _span(lines: Polylines, game: Game, roots: Array, at: Position, forest: Forest) -> int:
    """Build the trees, with rates that keep Eq. 1 true on their edges; return the vertex count."""
    species, habitats = at.used.shape
    for vertex in range(species + habitats):
        forest.reached[vertex] = False
    size = visited = 0
    for root in roots:
        if not forest.reached[root]:
            size = _attach(forest, size, root, root, root)
            forest.conversion[root] = forest.rate[root] = 1.0
        while visited < size:
            vertex = forest.order[visited]
            visited += 1
            rate, conversion = forest.rate[vertex], forest.conversion[vertex]
            if vertex < species:
                for j in range(habitats):
                    child = species + j
                    if at.used[vertex, j] and not forest.reached[child]:
                        size = _attach(forest, size, child, vertex, root)
                        forest.rate[child] = rate / drop(lines, at, vertex, j)
                        forest.conversion[child] = conversion / game.weight[vertex, j]
            else:
                j = vertex - species
                for child in range(species):
                    if at.used[child, j] and not forest.reached[child]:
                        size = _attach(forest, size, child, vertex, root)
                        forest.rate[child] = rate * drop(lines, at, child, j)
                        forest.conversion[child] = conversion * game.weight[child, j]
    return size


@inner
def _attach(forest: Forest, size: int, vertex: int, parent: int, root: int) -> int:
    """Add a vertex to a forest of `size` vertices, and return its new size."""
    forest.order[size] = vertex
    forest.reached[vertex] = True
    forest.parent[vertex] = parent
    forest.root[vertex] = root
    return size + 1


@inner
def _add_up_groups(lines: Polylines, game: Game, at: Position, forest: Forest, size: int) -> None:
    """Sum the inflow of each group, and the capacity of its habitats to absorb it."""
    species = len(at.used)
    for vertex in range(len(forest.order)):
        forest.inflow[vertex] = forest.capacity[vertex] = forest.unplaced[vertex] = 0.0
    for place in range(size):
        vertex = forest.order[place]
        root, conversion = forest.root[vertex], forest.conversion[vertex]
        if vertex < species:
            forest.inflow[root] += conversion * game.population[vertex]
        else:
            forest.capacity[root] += (
                conversion * forest.rate[vertex] * width(lines, at, vertex - species)
            )


@inner
def _trade_around_cycles(game: Game, at: Position, forest: Forest, heading: Heading) -> float:
    """Set the flow on each edge that closes a cycle, and return the populations' rate of growth.

    A cycle keeps its group's congestion constant. With general weights, trading individuals around
    it frees capacity for growth. Otherwise it frees none, and all growth pauses until the trade
    ends.
    """
    species, habitats = at.used.shape
    growth = 1.0
    for i in range(species):
        for j in range(habitats):
            heading.flow[i, j] = 0.0
            if _closes_cycle(at, forest, i, j) and _freed(game, forest, i, j) == 0:
                growth = 0.0
    for i in range(species):
        for j in range(habitats):
            if _closes_cycle(at, forest, i, j):
                root, freed = forest.root[i], _freed(game, forest, i, j)
                heading.flow[i, j] = growth * forest.inflow[root] / freed if freed else 1.0
                forest.capacity[root] = np.inf
                forest.unplaced[i] -= heading.flow[i, j]
                forest.unplaced[species + j] -= heading.flow[i, j] * game.weight[i, j]
    return growth


@inner
def _place_growth(
    lines: Polylines,
    game: Game,
    at: Position,
    forest: Forest,
    size: int,
    growth: float,
    heading: Heading,
) -> None:
    """Working from the leaves inward, assign each vertex's unplaced growth to its parent edge."""
    species, habitats = at.used.shape
    for j in range(habitats):
        heading.advance[j] = 0.0
    for place in range(size - 1, -1, -1):
        vertex = forest.order[place]
        root, parent = forest.root[vertex], forest.parent[vertex]
        fall_at_root = growth * forest.inflow[root] / forest.capacity[root]
        if vertex >= species:
            i, j = parent, vertex - species
            heading.advance[j] = forest.rate[vertex] * fall_at_root
            crowding = forest.unplaced[vertex] + heading.advance[j] * width(lines, at, j)
            heading.flow[i, j] = crowding / game.weight[i, j]
            forest.unplaced[parent] -= heading.flow[i, j]
        else:
            heading.fall[vertex] = forest.rate[vertex] * fall_at_root
            if vertex != root:
                i, j = vertex, parent - species
                heading.flow[i, j] = forest.unplaced[i] + growth * game.population[i]
                forest.unplaced[parent] -= heading.flow[i, j] * game.weight[i, j]


@inner
def _closes_cycle(at: Position, forest: Forest, i: int, j: int) -> bool:
    habitat = len(at.used) + j
    return at.used[i, j] and forest.parent[i] != habitat and forest.parent[habitat] != i


@inner
def _freed(game: Game, forest: Forest, i: int, j: int) -> float:
    """Return the capacity freed by moving one individual round the cycle closed by (i, j)."""
    freed = forest.conversion[i] - game.weight[i, j] * forest.conversion[len(game.weight) + j]
    return freed if abs(freed) > 1e-13 * forest.conversion[i] else 0.0
