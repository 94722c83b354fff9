"""Schmidt's generation step with Eq. 2's gradient: the searches' own call, and a scalar loop."""

import numba
import numpy as np

from benchmarks.measure import best_time
from patchselect.core.arguments import Array
from patchselect.two_habitat import Competitors, Environment, Protocol
from patchselect.two_habitat._lanes import Lanes

GHOST = Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])
NOISE, PROTOCOL, SHARES = Environment(0.4), Protocol(generations=2000), (0.9, 0.2)
CASES = 36  # as in Figure 1


@numba.njit(error_model="numpy")
def _run(
    r: Array, per_capita: Array, alpha: Array, p1: float, p2: float, inverse: Array
) -> tuple[float, float]:
    n1, n2, slope1, slope2 = 200.0, 200.0, 0.0, 0.0
    for t in range(len(inverse)):
        a1, a2, b1, b2, h = p1 * n1, p2 * n2, (1 - p1) * n1, (1 - p2) * n2, inverse[t]
        f1a = max(1 + r[0, 0] - per_capita[0, 0] * h * (a1 + alpha[0] * a2), 0.01)
        f1b = max(1 + r[0, 1] - per_capita[0, 1] * h * (b1 + alpha[0] * b2), 0.01)
        f2a = max(1 + r[1, 0] - per_capita[1, 0] * h * (a2 + alpha[1] * a1), 0.01)
        f2b = max(1 + r[1, 1] - per_capita[1, 1] * h * (b2 + alpha[1] * b1), 0.01)
        w1, w2 = p1 * f1a + (1 - p1) * f1b, p2 * f2a + (1 - p2) * f2b
        if t >= 200:
            slope1, slope2 = slope1 + (f1a - f1b) / w1, slope2 + (f2a - f2b) / w2
        n1, n2 = max(n1 * w1, 1e-100), max(n2 * w2, 1e-100)
    return slope1 / (len(inverse) - 200), slope2 / (len(inverse) - 200)


def _scalar_run(replicate: int) -> tuple[float, tuple[float, float]]:
    inverse = 1 / NOISE.multipliers(0, replicate, PROTOCOL.generations)[0]
    model = GHOST.growth, GHOST.growth / GHOST.capacity, GHOST.competition
    return best_time(lambda: _run(*model, *SHARES, inverse))


def scalar() -> tuple[float, None]:
    return _scalar_run(0)[0] / PROTOCOL.generations, None


def lanes() -> tuple[float, float]:
    runs = Lanes.of([(GHOST, NOISE)] * CASES, PROTOCOL)
    strategy = np.outer(SHARES, np.ones(len(runs)))
    seconds, means = best_time(lambda: runs.run(strategy, gradient_only=True))
    error = np.abs(means.gradient[:, 0] - _scalar_run(0)[1]).max()
    return seconds / len(runs) / PROTOCOL.generations, error
