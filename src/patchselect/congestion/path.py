"""Complementary pivoting for piecewise-linear suitabilities.

Suitability differs between species, so there is no potential to maximise. Instead all populations
grow together from zero while Eq. 1 is kept true. Between events the distribution moves along a
line. An event is a species entering or leaving a habitat, or a habitat passing a knot. As in
Lemke's method the path cannot return or run off, so it reaches the full populations.
"""

import numpy as np

from patchselect.arguments import Array
from patchselect.congestion.suitability import Polylines

_ENTER, _LEAVE, _KNOT, _DONE = range(4)


def follow(
    lines: Polylines, population: Array, weight: Array, allowed: Array, nudge: float
) -> Array | None:
    """Return abundance[species, habitat], or None if rounding broke the path.

    Ties are broken by raising suitabilities by a random fraction, at most `nudge`, of their scale.
    The nudge picks the occupied habitats only; the answer is solved again without it.
    """
    s, h = weight.shape
    piece = np.zeros(h, int)
    parts = zip(*(lines.piece(j, 0) for j in range(h)), strict=True)
    intercept, slope, low, high = (np.array(part).T for part in parts)
    typical = np.abs(intercept) + slope * weight * population.sum() / h
    scale = np.where(allowed & (typical > 0), typical, np.inf).min(axis=1, keepdims=True)
    bonus = nudge * np.where(np.isfinite(scale), scale, 1) * np.random.default_rng(0).random((s, h))

    used = np.zeros((s, h), bool)
    used[range(s), np.where(allowed, intercept + bonus, -np.inf).argmax(axis=1)] = True
    abundance, grown = np.zeros((s, h)), 0.0
    event, species, habitat, sign = _DONE, 0, 0, 1
    for _ in range(50 * (s + h + sum(map(len, lines.knots)))):
        rows, columns = np.nonzero(used)
        edges = len(rows)
        system = _equations(rows, columns, slope, weight, population)
        # The last equation moves away from the event just met.
        here = (columns == habitat) * weight[rows, columns]
        if event == _ENTER:
            system[-1, :edges] = (rows == species) & (columns == habitat)
        elif event == _LEAVE:
            system[-1, :edges], system[-1, edges + species] = here * slope[species, habitat], 1
        elif event == _KNOT:
            system[-1, :edges] = sign * here
        else:
            system[-1, -1] = 1
        try:
            direction = np.linalg.solve(system, np.eye(1, len(system), len(system) - 1)[0])
        except np.linalg.LinAlgError:
            return None
        flow = np.zeros((s, h))
        flow[used] = direction[:edges]
        congestion, crowding = (weight * abundance).sum(axis=0), (weight * flow).sum(axis=0)
        value = intercept + bonus - slope * congestion
        deficit = np.where(used, value, -np.inf).max(axis=1, keepdims=True) - value
        closing = -(direction[edges:-1, None] + slope * crowding)
        waits = [
            _time(deficit, np.where(allowed & ~used, closing, 0)),
            _time(abundance, -flow),
            _time(np.where(crowding > 0, high - congestion, congestion - low), np.abs(crowding)),
            _time(np.array([1 - grown]), direction[-1:]),
        ]
        event = int(np.argmin([wait.min() for wait in waits]))
        length, where = waits[event].min(), int(waits[event].argmin())
        if not np.isfinite(length):
            return None
        abundance, grown = abundance + length * flow, grown + length * direction[-1]
        if event == _DONE:
            return _exact(used, intercept, slope, weight, population)
        species, habitat = divmod(where, h)
        if event == _KNOT:
            sign = 1 if crowding[habitat] > 0 else -1
            piece[habitat] += sign
            new = lines.piece(habitat, piece[habitat])
            intercept[:, habitat], slope[:, habitat], low[habitat], high[habitat] = new
        else:
            used[species, habitat], abundance[species, habitat] = event == _ENTER, 0.0
    return None


def _time(distance: Array, speed: Array) -> Array:
    wait = np.full(speed.shape, np.inf)
    return np.divide(np.maximum(distance, 0), speed, out=wait, where=speed > 0)


def _equations(
    rows: Array, columns: Array, slope: Array, weight: Array, population: Array
) -> Array:
    """Return Eq. 1 on the used edges and each species' total, with a last row left free.

    The unknowns are the edges' abundances, each species' suitability, and the fraction grown.
    """
    edges, s = len(rows), len(population)
    system = np.zeros((edges + s + 1, edges + s + 1))
    together = np.equal.outer(columns, columns)
    system[:edges, :edges] = together * np.outer(slope[rows, columns], weight[rows, columns])
    system[np.arange(edges), edges + rows] = system[edges + rows, np.arange(edges)] = 1
    system[edges:-1, -1] = -population
    return system


def _exact(used: Array, intercept: Array, slope: Array, weight: Array, population: Array) -> Array:
    rows, columns = np.nonzero(used)
    system = _equations(rows, columns, slope, weight, population)[:-1, :-1]
    target = np.append(intercept[used], population)
    solution = np.linalg.solve(system, target)
    solution += np.linalg.solve(system, target - system @ solution)
    abundance = np.zeros(used.shape)
    abundance[used] = solution[: len(rows)]
    return np.where(abundance > 1e-13 * population[:, None], abundance, 0.0)
