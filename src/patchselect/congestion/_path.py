"""Complementary pivoting for piecewise-linear suitabilities.

Suitability differs between species, so there is no potential to maximise. Instead all populations
grow together from zero while Eq. 1 is kept true. Between events the distribution moves along a
line. An event is a species entering or leaving a habitat, or a habitat passing a knot. As in
Lemke's method, the path cannot loop or go to infinity, so it reaches the full populations.
Throughout, i is a species and j a habitat.
"""

from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from patchselect.congestion._game import Game, Polylines, Position, drop, suitability
from patchselect.congestion._heading import Forest, Heading, empty_forest, find_heading
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel

_EVENTS_PER_KNOT = 50  # a path with more events is cycling because of rounding error
_PAIRS_PER_CALL = 5_000_000  # events x species x habitats; Ctrl-C works only between calls
_SMALL = 100_000  # pairs x knots, which plain Python follows in under a second


class _Kind(IntEnum):
    """What can happen on the path."""

    START = 0
    ENTER = 1  # a species enters a habitat
    LEAVE = 2
    PASS_KNOT = 3  # a habitat moves on to its next piece
    RETURN_TO_KNOT = 4
    FULL_GROWN = 5
    LOST = 6  # there is no next event, which only rounding error can cause


class _Event(NamedTuple):
    """What happens, and to which species and habitat if its kind concerns one."""

    kind: _Kind
    species: int
    habitat: int


def follow(lines: Polylines, game: Game) -> Array | None:
    """Return abundance[species, habitat], or None if rounding broke the path."""
    species, habitats = shape = game.weight.shape
    at = _start(lines, game)
    forest = empty_forest(species + habitats)
    heading = Heading(np.zeros(shape), np.zeros(species), np.zeros(habitats))
    # Rounding error accumulates at a tree's root, so the largest population is put there.
    roots = np.argsort(-game.population, kind="stable")
    grown, last = 0.0, _Event(_Kind.START, 0, 0)
    events_left = _EVENTS_PER_KNOT * (species + len(lines.knots))
    while events_left and last.kind not in (_Kind.FULL_GROWN, _Kind.LOST):
        events = min(events_left, 1 + _PAIRS_PER_CALL // game.weight.size)
        grown, kind, i, j = grow(lines, game, roots, at, forest, heading, grown, last, events)
        last = _Event(_Kind(kind), i, j)
        events_left -= events
    return at.abundance if last.kind == _Kind.FULL_GROWN else None


def _start(lines: Polylines, game: Game) -> Position:
    """Put each species, with no individuals yet, in the habitat that suits it best when empty."""
    species, habitats = shape = game.weight.shape
    first_knots = lines.starts[:-1].copy()
    when_empty = np.where(game.allowed, lines.values[:, first_knots], -np.inf)
    used = np.zeros(shape, bool)
    used[range(species), when_empty.argmax(axis=1)] = True
    return Position(used, np.zeros(shape), first_knots, np.zeros(habitats))


def _is_small(lines: Polylines, game: Game, *_: Any) -> bool:
    return game.weight.size * len(lines.knots) <= _SMALL


@kernel(interpret_if=_is_small)
def grow(
    lines: Polylines,
    game: Game,
    roots: Array,
    at: Position,
    forest: Forest,
    heading: Heading,
    grown: float,
    last: _Event,
    events: int,
) -> tuple[float, int, int, int]:
    """Advance `at` by at most `events` events; return the fraction `grown` and the `last` event.

    The event is returned as plain numbers: numba crashes if it builds a named tuple after Ctrl-C.
    """
    for _ in range(events):
        growth = find_heading(lines, game, roots, at, forest, heading)
        # A line can be followed in either direction. The path leads away from the last event.
        sign = 1.0 if _departure(lines, at, heading, growth, last) >= 0 else -1.0
        to_full = max(1 - grown, 0.0) / (sign * growth) if sign * growth > 0 else np.inf
        distance, last = _next_event(lines, game, at, heading, sign, to_full)
        if not np.isfinite(distance):
            return grown, _Kind.LOST.value, 0, 0
        grown += sign * distance * growth
        _move(at, heading, sign * distance)
        if last.kind == _Kind.FULL_GROWN:
            break
        _cross(at, last)
    return grown, last.kind.value, last.species, last.habitat


@inner
def _departure(
    lines: Polylines, at: Position, heading: Heading, growth: float, last: _Event
) -> float:
    """Return how fast the heading leads away from the last event."""
    kind, i, j = last
    if kind == _Kind.ENTER:
        return heading.flow[i, j]
    if kind == _Kind.LEAVE:
        return -_closing(lines, at, heading, i, j)
    if kind == _Kind.PASS_KNOT:
        return heading.advance[j]
    if kind == _Kind.RETURN_TO_KNOT:
        return -heading.advance[j]
    return growth


@inner
def _closing(lines: Polylines, at: Position, heading: Heading, i: int, j: int) -> float:
    """Return how fast habitat j's suitability approaches that of the habitats species i uses."""
    return heading.fall[i] - heading.advance[j] * drop(lines, at, i, j)


@inner
def _next_event(
    lines: Polylines, game: Game, at: Position, heading: Heading, sign: float, to_full: float
) -> tuple[float, _Event]:
    """Return the distance to the nearest event, and that event."""
    species, habitats = at.used.shape
    nearest, event = to_full, _Event(_Kind.FULL_GROWN, 0, 0)
    for i in range(species):
        level = -np.inf
        for j in range(habitats):
            if at.used[i, j]:
                level = max(level, suitability(lines, at, i, j))
        for j in range(habitats):
            if at.used[i, j]:
                kind, gap = _Kind.LEAVE, at.abundance[i, j]
                speed = -sign * heading.flow[i, j]
            else:
                kind, gap = _Kind.ENTER, level - suitability(lines, at, i, j)
                speed = sign * _closing(lines, at, heading, i, j)
            if game.allowed[i, j] and speed > 0:
                distance = max(gap, 0.0) / speed
                if distance < nearest:
                    nearest, event = distance, _Event(kind, i, j)
    for j in range(habitats):
        speed = sign * heading.advance[j]
        has_later_piece = at.piece[j] + 2 < lines.starts[j + 1]
        has_earlier_piece = at.piece[j] > lines.starts[j]
        if speed > 0 and has_later_piece:
            kind, distance = _Kind.PASS_KNOT, max(1 - at.along[j], 0.0) / speed
        elif speed < 0 and has_earlier_piece:
            kind, distance = _Kind.RETURN_TO_KNOT, max(at.along[j], 0.0) / -speed
        else:
            continue
        if distance < nearest:
            nearest, event = distance, _Event(kind, 0, j)
    return nearest, event


@inner
def _move(at: Position, heading: Heading, step: float) -> None:
    species, habitats = at.used.shape
    for j in range(habitats):
        at.along[j] += step * heading.advance[j]
        for i in range(species):
            at.abundance[i, j] += step * heading.flow[i, j]


@inner
def _cross(at: Position, event: _Event) -> None:
    """Change the graph, or a habitat's piece, as an event requires."""
    kind, i, j = event
    if kind == _Kind.PASS_KNOT:
        at.piece[j] += 1
        at.along[j] = 0.0
    elif kind == _Kind.RETURN_TO_KNOT:
        at.piece[j] -= 1
        at.along[j] = 1.0
    else:
        at.used[i, j] = kind == _Kind.ENTER
        at.abundance[i, j] = 0.0
