"""Rasters, scattered patches, shared factors and a food web."""

import time
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from benchmarks.measure import Row, Timing, best_time, costs, faster, python, released
from patchselect.community import Community, Noise, persistence, solve

VARIANCE, LENGTH = 0.5, 20.0
RASTERS = (
    "one species",
    "one species, with holes",
    "three competitors",
    "predator and prey",
    "near extinction",
    "near extinction, smooth landscape",
)


def _raster_community(name: str, side: int) -> tuple[np.ndarray, Any, np.ndarray]:
    """Return growth, interaction and coordinates."""
    rng, points = np.random.default_rng(0), np.indices((side, side)).reshape(2, -1).T
    if "holes" in name:
        points = points[rng.random(len(points)) > 0.3]
    roughness = rng.normal(size=(3, len(points)))
    if name == "three competitors":
        return 0.5 + 0.2 * roughness, -0.7 - 0.3 * np.eye(3), points
    if name == "predator and prey":
        return [[1], [-0.3]] + 0.05 * roughness[:2], [[-0.1, -1], [0.5, 0]], points
    growth = 0.2 + 0.3 * roughness[:1]
    if "smooth" in name:
        growth = 0.04 * np.sin(points / 15).prod(axis=1)[None]
    if "extinction" in name:
        noise = Noise.distance(np.full(len(points), VARIANCE), points, LENGTH)
        growth += 1e-6 - persistence(Community(growth, [[-1]], noise)).growth_rate
    return growth, [[-1]], points


def raster(name: str, side: int, structure: str) -> Timing:
    growth, interaction, points = _raster_community(name, side)
    variance = np.full(len(points), VARIANCE)

    def call() -> float:
        if structure == "independent":
            return solve(Community(growth, interaction, Noise.independent(variance))).residual
        noise = Noise.distance(variance, points, LENGTH)
        return solve(Community(growth, interaction, noise)).residual

    return best_time(call)


def rasters() -> Iterator[Row]:
    for name in RASTERS:
        ours, peer = (
            python("landscapes.raster", name, 100, s) for s in ("distance", "independent")
        )
        row = costs(f"100 x 100 raster, {name}", ours, "independent noise", peer, 200)
        yield row._replace(met=row.met and (ours.error or 0) <= 1e-10)
    ours, peer = (
        python("landscapes.raster", RASTERS[0], 1000, s) for s in ("distance", "independent")
    )
    row = costs("1000 x 1000 raster, one species", ours, "independent noise", peer, 100)
    yield row._replace(target="2 GB", met=ours.megabytes <= 2000 and (ours.error or 0) <= 1e-10)


def _scatter(patches: int) -> tuple[np.ndarray, np.ndarray]:
    rng = np.random.default_rng(0)
    return rng.normal(0.2, 0.3, (1, patches)), 100 * rng.random((patches, 2))


def _once(call: Callable[[int], Any], size: int, warm_up: int) -> Timing:
    """Time one call, as the release is too slow to repeat, after one that loads the kernels."""
    call(warm_up)
    started = time.process_time()
    found = call(size)
    return time.process_time() - started, found.residual


def points(patches: int, given: str) -> Timing:
    """Time the building and checking of the noise too, but not the making of a given matrix."""
    matrices = {size: _matrix(size) for size in (500, patches) if given == "a matrix"}

    def call(size: int) -> Any:
        growth, places = _scatter(size)
        if matrices:
            return solve(Community(growth, [[-1]], Noise.dense(matrices[size])))
        noise = Noise.distance(np.full(size, VARIANCE), places, LENGTH)
        return solve(Community(growth, [[-1]], noise))

    return _once(call, patches, 500)


def _matrix(patches: int) -> np.ndarray:
    from scipy.spatial.distance import cdist

    places = _scatter(patches)[1]
    return VARIANCE * np.exp(-cdist(places, places) / LENGTH)


def clarabel(patches: int) -> Timing:
    """The convex programme whose optimality conditions are Eq. 9; solver time only."""
    import cvxpy as cp

    warnings.simplefilter("ignore")  # of inaccuracy, which the residual reports
    growth, matrix, y = _scatter(patches)[0][0], _matrix(patches), cp.Variable(patches, nonneg=True)
    risk = cp.quad_over_lin(np.linalg.cholesky(matrix).T @ y, cp.sum(y)) / 2
    problem = cp.Problem(cp.Minimize(risk - growth @ y + cp.sum_squares(y) / 2))
    problem.solve(solver=cp.CLARABEL, max_threads=1)
    p = y.value / y.value.sum()
    shortfall = y.value - growth + matrix @ p - p @ matrix @ p / 2
    error = float(max(-shortfall.min(), np.abs(p * shortfall).max()))
    return problem.solver_stats.solve_time, error


def scattered() -> Iterator[Row]:
    ours, peer = python("landscapes.points", 2000, "a matrix"), python("landscapes.clarabel", 2000)
    yield faster("2,000 scattered patches, as a matrix", ours, "Clarabel", peer, 1)
    for given in ("coordinates", "a matrix"):
        ours, before = (run("landscapes.points", 8000, given) for run in (python, released))
        yield faster(f"8,000 scattered patches, as {given}", ours, "release", before, 10)


def shared(patches: int) -> Timing:
    rng = np.random.default_rng(0)
    growth, loadings = rng.normal(0.2, 0.3, (1, patches)), rng.normal(0.2, 0.2, (patches, 5))
    return best_time(
        lambda: solve(Community(growth, [[-1]], Noise.factors(loadings, 0.2))).residual
    )


def factors() -> Iterator[Row]:
    ours, peer = python("landscapes.shared", 10**6), python("landscapes.shared", 10**4)
    yield costs("1,000,000 patches, five factors", ours, "itself at 10,000", peer, 13**2)


def _cascade(n: int) -> Community:
    """Return a random food web. With 50 species, its equilibrium oscillates."""
    rng = np.random.default_rng(2)
    eats = np.triu(rng.random((n, n)) < 0.25, 1) * rng.uniform(0.1, 1, (n, n))
    effects, basal = -eats + (eats * rng.uniform(0.05, 0.3, (n, n))).T, eats.sum(axis=0) == 0
    effects -= np.diag(np.where(basal, 1, rng.choice([0, 0.01])))
    growth = np.where(basal, 1.0, -0.02)[:, None] * rng.uniform(0.7, 1.3, (n, 5))
    return Community(growth, effects, Noise.ar1([0.02] * 5, 0.3))


def web() -> Timing:
    warnings.simplefilter("ignore")  # that the answer is unstable
    return _once(lambda n: solve(_cascade(n)), 50, 15)


def food_web() -> Iterator[Row]:
    ours, before = python("landscapes.web"), released("landscapes.web")
    yield faster("An oscillating food web, 50 species x 5 patches", ours, "release", before, 20)
