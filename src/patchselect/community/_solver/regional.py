"""The step of the patchwise iteration that finds regional densities for fixed strategies."""

import numpy as np

from patchselect.community._coefficients import regional_interaction
from patchselect.community._kernel.patches import solve_densities
from patchselect.community._solver.stiffness import Stiffness
from patchselect.core.arguments import Array

_RIDGE = 1e-6  # relative to self-limitation; makes identical species solvable


class RegionalStep:
    """Solves Eq. 5. `interaction` is per individual, and has one patch if all are alike."""

    def __init__(self, growth: Array, interaction: Array) -> None:
        self._growth, self._interaction = growth, interaction
        self._own = -np.einsum("iil->il", interaction)
        # Positive for a consumer and its resource, each of which limits itself through the other.
        self._loops = np.maximum(-interaction * interaction.swapaxes(0, 1), 0)
        self._has_consumers = self._loops.any()
        self._feedback = np.zeros((len(growth), 1))

    def limitation(self, species: int) -> Array:
        """Return how much one individual limits its own species in each patch, by any route."""
        return np.broadcast_to(self._own[species] + self._feedback[species], self._growth.shape[1])

    def solve(
        self, strategy: Array, last: Array, half_variance: Array, stiffness: Stiffness
    ) -> tuple[Array, Array]:
        """Return the densities, and the rate at which each absent species declines."""
        matrix = -regional_interaction(self._interaction, strategy)
        q = half_variance - np.vecdot(strategy, self._growth)
        damping = _RIDGE * matrix.diagonal()
        if self._has_consumers:
            # A scarce consumer depletes its own patches far more than it does the region. Without
            # this term its density would overshoot.
            slope = self._own * last[:, None] + stiffness.factor[:, None] * stiffness.variance
            response = last[:, None] / np.where(slope > 0, slope, np.inf)
            self._feedback = np.einsum("ijl,jl->il", self._loops, response)
            damping += np.vecdot(strategy**2, self._feedback)
        density = solve_densities(matrix + np.diag(damping), q - damping * last, last)
        return density, np.where(density > 0, 0.0, matrix @ density + q)
