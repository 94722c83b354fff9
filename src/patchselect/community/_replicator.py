"""The papers' own method: follow the evolution of strategies for a fixed time (Eq. 8)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._coefficients import regional_interaction
from patchselect.community._model import Arguments, Community, coefficients_of
from patchselect.community._rates import mean_density
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array, number
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.core.results import Chart, Table, Tabular, column, table


@dataclass(frozen=True, eq=False, repr=False)
class Evolved(Tabular):
    """The strategies that had evolved when `replicator` stopped.

    Attributes
    ----------
    community
        The community that evolved.
    strategy
        The share of each species in each patch.
    density
        Each species' mean regional density with those strategies.
    residual
        How far the strategies are from satisfying Eq. 9, in units of growth rate.
    """

    community: Community
    strategy: Array
    density: Array
    residual: float

    def _chart(self) -> Chart:
        return Chart(self._table(), "patch", "species", {"strategy": "Share of the species"})

    def _table(self) -> Table:
        return table(
            species=column(self.community.species),
            patch=self.community.patches,
            strategy=self.strategy,
            mean_density=coefficients_of(self.community).over_area(
                self.strategy * self.density[:, None]
            ),
        )

    def _heading(self) -> str:
        return f"Evolved: residual {self.residual:.1e}"


def replicator(
    community: Community, duration: float = 2000.0, start: ArrayLike | None = None
) -> Evolved:
    """Let strategies evolve for a fixed time, which is how the papers seek a coESS.

    Each share grows in proportion to the advantage of its patch. This method is unrelated to that
    of `solve`, so it is a useful cross-check, although both use the same `Community`. A share that
    should be zero approaches zero only asymptotically, and every species must persist.

    Parameters
    ----------
    community
        The species, their patches and the noise.
    duration
        How long the strategies evolve, at a mutation rate of 1.
    start
        The initial shares, as ``[species, patch]``. The default is equal shares in all patches.

    Returns
    -------
    Evolved
        The strategies reached, and how far they are from a coESS.

    Raises
    ------
    InputError
        If Eq. 5 is singular at the start, as it is for equal competitors spread evenly.
    ConvergenceError
        If the integration fails, or ends where some species cannot persist.

    Examples
    --------
    >>> community = Community([[0.5, -0.1]], [[-0.01]], [[1, 0], [0, 0]])
    >>> replicator(community).strategy.round(3)
    array([[0.576, 0.424]])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 8.
    """
    solve_ivp = import_late("scipy.integrate").solve_ivp
    n, k = community.shape
    first_shares = Arguments(community).strategy(1 / k if start is None else start, "start")
    growth, interaction = community.growth, coefficients_of(community).per_individual
    covariance = community.covariance

    def selection(state: Array) -> tuple[Array, Array]:
        """Return the shares, and each patch's advantage over its species' average (Eq. 8)."""
        shares = state.reshape(n, k)
        # Any rounding error in the sum of the shares would grow, were it not removed here.
        shares = shares / shares.sum(axis=1, keepdims=True)
        covaried = (covariance @ shares[..., None])[..., 0]
        decline_when_rare = (shares * (covaried / 2 - growth)).sum(axis=1)
        density = np.linalg.solve(regional_interaction(interaction, shares), decline_when_rare)
        crowding = np.einsum("ijl,jl->il", interaction, shares * density[:, None])
        gradient = growth + crowding - covaried
        return shares, gradient - (shares * gradient).sum(axis=1, keepdims=True)

    def rate_of_change(_: float, state: Array) -> Array:
        shares, advantage = selection(state)
        return (shares * advantage).ravel()

    if np.linalg.cond(regional_interaction(interaction, first_shares)) > 1e14:
        raise InputError("Eq. 5 is singular at the start; give each species a different `start`")
    path = solve_ivp(
        rate_of_change,
        (0.0, number("duration", duration, above=0)),
        first_shares.ravel(),
        method="LSODA",
        rtol=1e-8,
        atol=1e-12,
    )
    if not path.success:
        raise ConvergenceError(f"the replicator equation could not be integrated: {path.message}")
    strategy, advantage = selection(np.maximum(path.y[:, -1], 0.0))
    try:
        density = mean_density(community, strategy)
    except InputError as error:
        raise ConvergenceError(f"{error}; `solve` handles extinction") from None
    residual = max(advantage.max(), np.abs(strategy * advantage).max())
    return Evolved(community, strategy, density, float(residual))
