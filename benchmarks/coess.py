"""Our side of the coESS cases, and Clarabel's."""

import tracemalloc
import warnings

import numpy as np

from benchmarks.measure import Timing, best_time
from patchselect.core.arguments import Array

VARIANCE, COMPETITION = 0.75, 0.001


def batch() -> Timing:
    from patchselect.community import solve_batch
    from patchselect.papers.coess.fig2.params import Fig2
    from patchselect.papers.coess.predation import source_sink

    p = Fig2()
    variances = np.reshape(np.meshgrid(p.prey_variance, p.predator_variance), (2, -1)).T
    covariance = variances[..., None, None] * np.diag([1, 0])
    seconds, found = best_time(lambda: solve_batch(source_sink(p), covariance=covariance))
    return seconds / len(variances), found.residual.max()


def dense() -> Timing:
    """Figure 3C, given as full matrices; building and validating the Community is timed too."""
    from patchselect import Community, solve
    from patchselect.papers.coess.fig3.params import Fig3
    from patchselect.papers.coess.fig3.simulate import gradient

    given = gradient(Fig3(), 0.5)
    arrays = given.growth, given.interaction, given.covariance
    seconds, ess = best_time(lambda: solve(Community(*arrays)))
    return seconds, ess.residual


def _growth(patches: int) -> Array:
    z = 8 * np.arange(1, patches + 1) / patches - 4
    return 0.1 * np.exp(-((z - np.array([[1], [0], [-1]])) ** 2)) - 0.01


def _solve(growth: Array, structure: str) -> float:
    from patchselect import Community, Noise, solve

    variance = np.full(growth.shape[1], VARIANCE)
    # Correlations are weak enough that all three species persist at every size.
    noise = {
        "independent": lambda: Noise.independent(variance),
        "correlated": lambda: Noise.correlated(variance, 0.02),
        "regions": lambda: Noise.regions(variance, _tens(len(variance)), 0.3),
        "ar1": lambda: Noise.ar1(variance, 0.5),
    }[structure]()
    ess = solve(Community(growth, np.full((3, 3), -COMPETITION), noise))
    assert ess.density.all()
    return ess.residual


def _tens(patches: int) -> list[int]:
    return (np.arange(patches) // 10).tolist()


def competitors(patches: int, structure: str) -> Timing:
    """Figure 5C on a finer gradient, with the building of the Community."""
    growth = _growth(patches)
    return best_time(lambda: _solve(growth, structure))


def array_megabytes(patches: int, structure: str) -> Timing:
    """Return the peak of the arrays alone, which the interpreter would hide at small sizes."""
    _solve(_growth(1000), structure)
    tracemalloc.start()
    _solve(_growth(patches), structure)
    return tracemalloc.get_traced_memory()[1] / 1e6, None


def clarabel(patches: int) -> Timing:
    """The convex programme whose optimality conditions are Eq. 9; solver time only."""
    import cvxpy as cp

    warnings.simplefilter("ignore")  # of inaccuracy, which the residual reports
    growth, y = _growth(patches), cp.Variable((3, patches), nonneg=True)
    # Densities are in units of 1 / COMPETITION, which suits the solver's tolerances.
    risk = sum(cp.quad_over_lin(y[i], cp.sum(y[i])) for i in range(3)) * VARIANCE / 2
    gain = cp.sum(cp.multiply(growth, y)) - cp.sum_squares(cp.sum(y, axis=0)) / 2
    problem, times = cp.Problem(cp.Minimize(risk - gain)), []
    for _ in range(max(3, 4000 // patches)):
        problem.solve(solver=cp.CLARABEL, warm_start=False, max_threads=1)
        times.append(problem.solver_stats.solve_time)
    p = y.value / y.value.sum(axis=1, keepdims=True)
    shortfall = y.value.sum(axis=0) - growth + VARIANCE * (p - (p**2).sum(1, keepdims=True) / 2)
    return min(times), float(max(-shortfall.min(), np.abs(p * shortfall).max()))
