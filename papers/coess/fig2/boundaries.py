"""The lines at which patch use changes, located by bisection on the solver."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.coess.fig2.params import Fig2
from patchselect.papers.coess.predation import sink_use

_BISECTIONS = 12  # times that the side of a grid cell is halved


class Boundary(NamedTuple):
    """A change in patch use."""

    name: str
    beyond: Callable[[Table], Array]  # whether each point lies past it
    needs: str | None  # the species that must be alive on both sides of it, if any
    slope: int  # 1 if the line rises with v_prey and -1 if it falls, which orders its points


_BOUNDARIES = (
    Boundary("prey enter the sink", lambda rows: rows["prey_sink"] > 0, "prey", 1),
    Boundary("predators enter the sink", lambda rows: rows["predator_sink"] > 0, "predator", -1),
    Boundary("predators leave the source", lambda rows: rows["predator_sink"] == 1, "predator", 1),
    Boundary("extinction", lambda rows: rows["prey"] == 0, None, 1),
)


def boundaries(p: Fig2, grid: Table, threads: int) -> Table:
    """Tabulate, in order along each boundary, the points at which it crosses the grid's lines."""
    index = np.arange(len(grid["prey"])).reshape(len(p.predator_variance), len(p.prey_variance))
    # These list the two ends of every side of a grid cell.
    first = np.concatenate([index[:, :-1].ravel(), index[:-1].ravel()])
    second = np.concatenate([index[:, 1:].ravel(), index[1:].ravel()])
    places, lines = np.column_stack([grid["v_prey"], grid["v_pred"]]), []
    for boundary in _BOUNDARIES:
        beyond = boundary.beyond(grid)
        crossed = beyond[first] != beyond[second]
        if boundary.needs:
            alive = grid[boundary.needs] > 0
            crossed &= alive[first] & alive[second]
        inside = np.where(beyond[first], second, first)[crossed]
        outside = np.where(beyond[first], first, second)[crossed]
        v_prey, v_pred = _bisect(p, boundary, places[inside], places[outside], threads).T
        order = np.argsort(v_prey + boundary.slope * v_pred)
        lines.append(table(boundary=boundary.name, v_prey=v_prey[order], v_pred=v_pred[order]))
    return stack(lines)


def _bisect(p: Fig2, boundary: Boundary, inside: Array, outside: Array, threads: int) -> Array:
    """Return where the boundary lies between each pair of points (v_prey, v_pred)."""
    if len(inside) == 0:
        return inside
    for _ in range(_BISECTIONS):
        middle = (inside + outside) / 2
        beyond = boundary.beyond(sink_use(p, middle[:, 0], middle[:, 1], threads))[:, None]
        inside, outside = np.where(beyond, inside, middle), np.where(beyond, middle, outside)
    return (inside + outside) / 2
