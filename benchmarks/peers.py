"""The solvers beside deSolve, Clarabel, scipy and plain loops."""

from collections.abc import Iterator
from itertools import pairwise

from benchmarks.measure import Row, Side, faster, python, r

STRUCTURES = ("independent", "correlated", "regions", "ar1")


def batch() -> Iterator[Row]:
    seconds, (residual,), megabytes = r("replicator.R", "two-patch")
    peer = Side(seconds, residual, megabytes)
    yield faster("Two-patch coESS in a batch, a point", python("coess.batch"), "deSolve", peer, 300)


def dense() -> Iterator[Row]:
    seconds, (residual,), megabytes = r("replicator.R", "gradient")
    peer = Side(seconds, residual, megabytes)
    yield faster("40 patches, dense covariance", python("coess.dense"), "deSolve", peer, 40)


def competitors() -> Iterator[Row]:
    for k in (40, 400, 2000, 10_000):
        ours, peer = python("coess.competitors", k, "independent"), python("coess.clarabel", k)
        yield faster(f"Three competitors, {k:,} patches", ours, "Clarabel", peer, 3)


def scaling() -> Iterator[Row]:
    for structure in STRUCTURES:
        sides = {10**e: python("coess.competitors", 10**e, structure) for e in (3, 4, 5, 6)}
        arrays = {k: python("coess.array_megabytes", k, structure).seconds for k in sides}
        times = [b.seconds / a.seconds for a, b in pairwise(sides.values())]
        memory = max(b / a for a, b in pairwise(arrays.values()))
        ratio = f"time {', '.join(f'{t:.1f}' for t in times)}×; memory {memory:.1f}×"
        met = max(*times, memory) <= 13 and sides[10**6].megabytes <= 2000
        case = f"1,000,000 patches, {structure}"
        yield Row(case, sides[10**6], "itself at 1,000", sides[1000], ratio, "≤ 13×, 2 GB", met)


def generations() -> Iterator[Row]:
    scalar = python("generations.scalar")
    yield faster("Schmidt's generation step", python("generations.lanes"), "scalar loop", scalar, 4)


def forcing() -> Iterator[Row]:
    from benchmarks.forcing import POINTS, worst_error

    seconds, values, megabytes = r("forced.R", *(x for point in POINTS for x in point))
    peers = {
        "deSolve": Side(seconds, worst_error(values), megabytes),
        "scipy": python("forcing.scipy"),
    }
    ours = python("forcing.ours")
    for name, peer in peers.items():
        yield faster("Holt-Barfield Figure 4, a point", ours, name, peer, 100)
