"""Anderson's acceleration of an iteration: it takes the best combination of the recent steps.

Walker and Ni (2011), SIAM Journal on Numerical Analysis 49:1715-1735. scipy's version runs its own
loop, and so cannot keep shares from going negative.
"""

import numpy as np

from patchselect.core.arguments import Array

_MEMORY = 8
_SETBACK = 2  # the history is dropped when a step is this many times longer than the one before
_RIDGE = 1e-10  # recent steps can be almost parallel


class Anderson:
    """The history of an iteration whose values have one row for each species."""

    def __init__(self, size: int) -> None:
        # Differences between successive steps, and between their results.
        self._steps, self._results = np.empty((2, _MEMORY, size))
        self._products = np.empty((_MEMORY, _MEMORY))
        self.forget()

    def forget(self) -> None:
        """Drop the history, as is needed when the iteration itself changes."""
        self._last: tuple[Array, Array] | None = None
        self._count = 0

    def extrapolate(self, start: Array, result: Array) -> Array:
        """Record a step from `start` to `result`, and return where to start the next."""
        if self._last is None:
            self._scale = 1 / np.linalg.norm(result, axis=1, keepdims=True)
        step = ((result - start) * self._scale).ravel()
        last, self._last = self._last, (step, result.ravel())
        if last is None or step @ step > _SETBACK**2 * (last[0] @ last[0]):
            self._count = 0
            return result
        row, self._count = self._count % _MEMORY, self._count + 1
        np.subtract(step, last[0], out=self._steps[row])
        np.subtract(result.ravel(), last[1], out=self._results[row])
        kept = min(self._count, _MEMORY)
        steps, products = self._steps[:kept], self._products[:kept, :kept]
        products[row] = products[:, row] = steps @ steps[row]
        lengths = np.sqrt(products.diagonal()) + 1e-150
        cosines = products / np.outer(lengths, lengths) + _RIDGE * np.eye(kept)
        weights = np.linalg.solve(cosines, steps @ step / lengths) / lengths
        extrapolated = result - (weights @ self._results[:kept]).reshape(result.shape)
        # Going against the step would head for a solution that the iteration moves away from.
        if ((extrapolated - start) * self._scale).ravel() @ step < 0:
            self._count = 0
            return result
        return extrapolated
