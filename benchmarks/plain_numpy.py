"""Large problems beside the few lines of numpy that would solve them, and the solver's hard cases.

Our times include building the Community and the final check.
"""

from collections.abc import Iterator

import numpy as np
from scipy import fft

from benchmarks.measure import Row, Timing, best_time, costs, python
from patchselect.community import Community, Noise, efficient_frontier, solve
from patchselect.core.arguments import Array


def _grid(side: int) -> Array:
    return np.indices((side, side)).reshape(2, -1).T


def _patches() -> tuple[Array, Array, Array]:
    """Return the growth, variance and self-limitation of a million patches."""
    rng, size = np.random.default_rng(0), 10**6
    return rng.normal(0.3, 0.3, size), rng.uniform(0.1, 1, size), rng.uniform(0.5, 2, size)


def million() -> Timing:
    growth, variance, crowding = _patches()
    arrays = growth[None], -crowding[None, None]
    return best_time(lambda: solve(Community(*arrays, Noise.independent(variance))).residual)


def water_filling() -> Timing:
    growth, variance, crowding = _patches()

    def call() -> None:
        total, level, excess = (np.maximum(growth, 0) / crowding).sum(), 0.0, 0.0
        while abs(excess - 1) > 1e-14:
            share = np.maximum(growth + level, 0) / (crowding * total + variance)
            excess = share.sum()
            total, level = total * excess, (share / excess) ** 2 @ variance / 2

    return best_time(call)


def _hills(cells: Array) -> Array:
    roughness = 0.05 * np.random.default_rng(0).normal(size=len(cells))
    return 0.3 + 0.2 * np.sin(cells[:, 0] / 40) * np.cos(cells[:, 1] / 55) + roughness


def raster(side: int) -> Timing:
    growth = _hills(cells := _grid(side))[None]
    return best_time(
        lambda: solve(Community(growth, [[-1]], Noise.distance(0.5, cells, 20))).residual
    )


def fixed_point(side: int) -> Timing:
    growth, padded = _hills(_grid(side)).reshape(side, side), (2 * side, 2 * side)

    def call() -> None:
        lag = np.minimum(np.arange(2 * side), np.arange(2 * side, 0, -1))
        spectrum = fft.rfft2(0.5 * np.exp(-np.hypot(lag[:, None], lag) / 20)).real
        density, change = np.maximum(growth, 0), 1.0
        while change > 1e-14:
            share = density / density.sum()
            covariance = fft.irfft2(fft.rfft2(share, padded) * spectrum)[:side, :side]
            updated = np.maximum(growth - covariance + (share * covariance).sum() / 2, 0)
            density, change = updated, np.abs(updated - density).max()

    return best_time(call)


def pair(second_growth: float, asks_for_strategies: bool) -> Timing:
    """Two competitors on a raster. With a growth rate of 0.2 the second is excluded."""
    x, y = (cells := _grid(160)).T
    hills = 0.02 * np.array([np.sin(x / 30) * np.cos(y / 40), np.cos(x / 35 + y / 50)])
    growth, effects = hills + np.array([[0.5], [second_growth]]), [[-1, -0.9], [-0.9, -1]]

    def call() -> float:
        ess = solve(Community(growth, effects, Noise.distance(0.5, cells, 20)))
        assert ess.density.all() == (second_growth > 0.2)
        if asks_for_strategies:
            assert ess.strategy.any()
        return ess.residual

    return best_time(call)


def _ten_competitors(patches: int) -> tuple[Array, Array]:
    rng = np.random.default_rng(2)
    effects = np.where(np.eye(10), -1, -rng.random((10, 10)))
    return rng.normal(0.4, 0.1, (10, patches)), effects


def asymmetric() -> Timing:
    arrays, variance = _ten_competitors(1000), np.full(1000, 0.3)
    return best_time(lambda: solve(Community(*arrays, Noise.independent(variance))).residual)


def projected_iteration() -> Timing:
    growth, effects = _ten_competitors(1000)

    def call() -> float:
        abundance = np.full(growth.shape, 0.04)
        for _ in range(4000):
            share = abundance / (abundance.sum(axis=1, keepdims=True) + 1e-300)
            noise = 0.3 * (share - (share**2).sum(axis=1, keepdims=True) / 2)
            rate = growth + effects @ abundance - noise
            abundance = np.maximum(abundance + rate / 6, 0)
        return float(np.abs(np.minimum(abundance, -rate)).max())

    return best_time(call)


def ten_on_a_raster(kind: str) -> Timing:
    growth, effects = _ten_competitors(900)
    effects = (effects + effects.T) / 2 if kind == "symmetric" else effects
    return best_time(
        lambda: solve(Community(growth, effects, Noise.distance(0.3, _grid(30), 10))).residual
    )


def small_raster(task: str) -> Timing:
    growth = 0.2 + 0.1 * np.sin((cells := _grid(40))[:, 0] / 8) * np.cos(cells[:, 1] / 9)
    noise = Noise.distance(0.3, cells, 10)
    if task == "frontier":
        return best_time(lambda: efficient_frontier(growth, noise))[0], None
    return best_time(lambda: solve(Community([growth], [[-1]], noise)).residual, budget=3)


def against_numpy() -> Iterator[Row]:
    rows = [
        ("A million independent patches", ["million"], "water-filling", ["water_filling"], 4),
        ("300 x 300 raster", ["raster", 300], "fixed-point iteration", ["fixed_point", 300], 2),
        (
            "Ten asymmetric competitors, 1,000 patches",
            ["asymmetric"],
            "projected iteration",
            ["projected_iteration"],
            3,
        ),
    ]
    yield from map(_row, *zip(*rows, strict=True))


def hard_cases() -> Iterator[Row]:
    both = "both persisting", ["pair", 0.5, True]
    rows = [
        ("160 x 160 raster, one of two species excluded", ["pair", 0.2, False], *both, 3),
        ("The same, with its best invading strategy", ["pair", 0.2, True], *both, 3),
        (
            "Ten asymmetric competitors, 30 x 30 raster",
            ["ten_on_a_raster", "asymmetric"],
            "symmetric ones",
            ["ten_on_a_raster", "symmetric"],
            20,
        ),
        (
            "Efficient frontier, 40 x 40 raster",
            ["small_raster", "frontier"],
            "one solve",
            ["small_raster", "solve"],
            100,
        ),
    ]
    yield from map(_row, *zip(*rows, strict=True))


def _row(case: str, ours: list, peer_name: str, peer: list, target: float) -> Row:
    sides = [python(f"plain_numpy.{name}", *arguments) for name, *arguments in (ours, peer)]
    return costs(case, sides[0], peer_name, sides[1], target)
