"""Rasters like real ones, beside an easy raster of the same size; and the whole command on them.

Quality is smooth, 30% of the cells are holes, and noise is correlated over a third of the map.
"""

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.measure import Row, Side, Timing, best_time, costs, process, python
from patchselect.community import Community, Noise, persistence, solve
from patchselect.core.arguments import Array

VARIANCE = 0.5
ALONE, RIVALS = [[-1]], [[-1, -0.7], [-0.7, -1]]
# Each species' growth, as a mean and weights on three maps of quality; and the interactions.
COMMUNITIES: dict[str, tuple[list[list[float]], Any]] = {
    "one abundant species": ([[0.4, 0.1, 0, 0]], ALONE),
    "mostly sinks": ([[-0.3, 0.2, 0, 0]], ALONE),
    "low contrast": ([[0.08, 0.003, 0, 0]], ALONE),
    "near extinction": ([[0, 0.01, 0, 0]], ALONE),  # shifted to a best growth rate of 1e-6
    "two equal competitors": ([[0.4, 0.1, 0, 0], [0.4, 0, 0.1, 0]], RIVALS),
    "a scarce competitor": ([[0.4, 0.1, 0, 0], [0.22, 0.05, 0.03, 0]], RIVALS),
    "an excluded competitor": ([[0.4, 0.1, 0, 0], [0.1, 0.05, 0.03, 0]], RIVALS),
    "predator and prey": ([[0.4, 0.1, 0, 0], [-0.15, 0, 0.03, 0]], [[-1, -1], [0.5, 0]]),
    "three asymmetric competitors": (
        [[0.4, 0.1, 0, 0], [0.4, 0, 0.1, 0], [0.35, 0, 0, 0.1]],
        [[-1, -0.68, -1.16], [-0.46, -1, -0.63], [-0.85, -1.18, -1]],
    ),
}
TARGETS = {1: 10, 2: 50, 3: 250}  # by the number of species
SCENARIO = """
species: [vole]
patches: growth.tif
growth: growth.tif
interaction: -1
noise: {structure: distance, variance: 0.5, coordinates: growth.tif, length: %g}
"""


def field(side: int, smoothness: float, seed: int) -> Array:
    """Return a standardised Matern field on a square, whose range is `smoothness` cells."""
    size = side * 3 // 2  # cut from a larger square, so that opposite edges are unrelated
    frequency = np.add.outer(np.fft.fftfreq(size) ** 2, np.fft.rfftfreq(size) ** 2)
    white = np.fft.rfft2(np.random.default_rng(seed).normal(size=(size, size)))
    spectrum = white / (smoothness**-2 + 4 * np.pi**2 * frequency)
    values = np.fft.irfft2(spectrum, (size, size))[:side, :side].ravel()
    return (values - values.mean()) / values.std()


def _landscape(name: str, side: int) -> tuple[Array, Any, Array, float]:
    """Return growth, interaction, coordinates and the length of the correlation."""
    cells = np.indices((side, side)).reshape(2, -1).T
    if name == "easy":
        return np.random.default_rng(0).normal(0.2, 0.3, (1, len(cells))), ALONE, cells, 20
    land = field(side, side / 20, seed=4) > -0.5
    maps = [np.ones(len(cells)), *(field(side, side / 20, seed) for seed in range(3))]
    weights, effects = COMMUNITIES[name]
    growth = weights @ np.array(maps)[:, land]
    if name == "near extinction":
        noise = Noise.distance(VARIANCE, cells[land], side / 3)
        growth += 1e-6 - persistence(Community(growth, effects, noise)).growth_rate
    return growth, effects, cells[land], side / 3


def solved(name: str, side: int) -> Timing:
    """Time all that the command computes: the solution, its uniqueness and the invasion rates."""
    growth, effects, points, length = _landscape(name, side)

    def call() -> float:
        ess = solve(Community(growth, effects, Noise.distance(VARIANCE, points, length)))
        if name != "easy":
            assert ess.uniqueness and ess.invasion_rate.size
        return ess.residual

    if side <= 200:
        return best_time(call)
    solved(name, 100)  # which loads the kernels
    started = time.perf_counter()
    residual = call()
    return time.perf_counter() - started, residual


def realistic() -> Iterator[Row]:
    for side in (200, 1000):
        easy = python("realistic.solved", "easy", side)
        for name, (growth, _) in COMMUNITIES.items():
            ours = python("realistic.solved", name, side)
            yield costs(f"{side} x {side}, {name}", ours, "easy raster", easy, TARGETS[len(growth)])


def geotiff_alone(folder: str, length: float) -> None:
    """Read the growth rates, solve, and write the two bands, with no other file."""
    import rasterio

    with rasterio.open(Path(folder, "growth.tif")) as source:
        image, profile = source.read(1).astype(float), source.profile
    land = np.isfinite(image)
    noise = Noise.distance(VARIANCE, np.argwhere(land), length)
    ess = solve(Community([image[land]], ALONE, noise))
    profile |= {"count": 2, "dtype": "float64", "compress": "deflate", "interleave": "band"}
    with rasterio.open(Path(folder, "alone.tif"), "w", **profile) as result:
        for band, values in enumerate((ess.strategy, ess.local_density), 1):
            image[land] = values[0]
            result.write(image, band)


def _write_scenario(name: str, side: int, folder: str) -> float:
    """Write a landscape's files, and return the length of its correlation."""
    import rasterio

    growth, _, points, length = _landscape(name, side)
    image = np.full((side, side), np.nan, np.float32)
    image[tuple(points.T)] = growth[0]
    grid = {"height": side, "width": side, "transform": rasterio.Affine(1, 0, 5e5, 0, -1, 5e6)}
    profile = grid | {"count": 1, "dtype": "float32", "nodata": np.nan, "crs": "EPSG:32632"}
    with rasterio.open(Path(folder, "growth.tif"), "w", "GTiff", **profile) as file:
        file.write(image, 1)
    Path(folder, "scenario.yaml").write_text(SCENARIO % length)
    return length


def command() -> Iterator[Row]:
    """Time whole processes, imports included, as the least of three runs."""

    def fastest(arguments: list[str]) -> Side:
        seconds, megabytes = min(process(arguments)[1:] for _ in range(3))
        return Side(seconds, None, megabytes)

    for name in ("easy", "one abundant species", "mostly sinks"):
        with tempfile.TemporaryDirectory() as folder:
            length = _write_scenario(name, 1000, folder)
            program = str(Path(sys.executable).with_name("patchselect"))
            ours = fastest([program, "solve", f"{folder}/scenario.yaml", "--out", f"{folder}/out"])
            alone = f"import benchmarks.realistic as m; m.geotiff_alone({folder!r}, {length})"
            peer = fastest([sys.executable, "-c", alone])
        row = costs(f"solve --out, 1000 x 1000, {name}", ours, "the GeoTIFF alone", peer, 2)
        yield row._replace(met=row.met and ours.megabytes <= 2 * peer.megabytes)
