"""The linear step for large noise that is not a chain. It needs only products with S.

A chain S0 approximates S, and gives a preconditioner P that the kernel can factor. The true system
is P with (S - S0) du added. Writing its solution as P's solution for some right-hand side w gives

    w + (S - S0) du(w) = rhs,

which GMRES solves in a few products if S0 is even roughly like S.
"""

from collections.abc import Sequence

import numpy as np

from patchselect.community._kernel import newton
from patchselect.community._kernel.problem import Problem
from patchselect.community._kernel.state import Equations
from patchselect.community._noise.forms import Form
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array

# A step need not be exact, as the next step and the final test both use the true shortfall.
_REDUCTION = 1e-2
_LONGEST_CYCLE = 300  # vectors stored before a restart
_BASIS_BYTES = 400e6
_CYCLES = 2


class System:
    """Replaces a `newton.System` whose noise is only an approximation, used as a preconditioner.

    `forms` are each species' true noise. The kernel has the patches in the `order` given, and keeps
    each species' scale of growth rates in `rate`.
    """

    def __init__(
        self,
        preconditioner: newton.System,
        forms: Sequence[Form],
        order: Array | slice,
        rate: Array,
    ) -> None:
        self._preconditioner, self._order, self._rate = preconditioner, order, rate[:, None]
        self._forms = forms
        self._place = order if isinstance(order, slice) else np.argsort(order)
        self.stalled = False

    def covary(self, strategy: Array, covariance: Array) -> None:
        """Set covariance = S strategy, with the true noise."""
        for i, form in enumerate(self._forms):
            covariance[i] = form.times(strategy[i : i + 1, self._place])[0, self._order]

    def factor(
        self,
        problem: Problem,
        strategy: Array,
        density: Array,
        covariance: Array,
        equations: Equations,
    ) -> None:
        """Factor the preconditioner."""
        newton.factor(self._preconditioner, problem, strategy, density, covariance, equations)
        # The right-hand side stays large in patches that are emptying, where it has no effect.
        self._weight = 1 / (self._rate + equations.by_strategy / strategy.shape[1])

    def step(self, covariance: Array, rhs: Array, du: Array, dx: Array) -> None:
        """Solve the true system for du and dx."""
        linalg = import_late("scipy.sparse.linalg")
        true, approximate = np.empty(rhs.shape), np.empty(rhs.shape)

        def neglected(w: Array) -> Array:
            """Apply the preconditioner, and return (S - S0) du in each species' own units."""
            newton.step(self._preconditioner, covariance, w, du, dx)
            self.covary(du, true)
            newton.covary(self._preconditioner, du, approximate)
            return (np.subtract(true, approximate, out=true) / self._rate).ravel()

        def unscaled(vector: Array) -> Array:
            return vector.reshape(rhs.shape) * self._rate

        misfit = -neglected(rhs)
        size = min(np.linalg.norm(misfit), np.linalg.norm(rhs * self._weight))
        if not 0 < size < np.inf:
            return
        operator = linalg.LinearOperator(
            (rhs.size, rhs.size), lambda w: w + neglected(unscaled(w)), dtype=float
        )
        correction, unfinished = linalg.gmres(
            operator,
            misfit,
            rtol=0.0,
            atol=_REDUCTION * size,
            restart=max(20, min(_LONGEST_CYCLE, int(_BASIS_BYTES / rhs.nbytes))),
            maxiter=_CYCLES,
        )
        self.stalled |= bool(unfinished)
        newton.step(self._preconditioner, covariance, rhs + unscaled(correction), du, dx)


newton.covary.register(System, System.covary)
newton.factor.register(System, System.factor)
newton.step.register(System, System.step)
