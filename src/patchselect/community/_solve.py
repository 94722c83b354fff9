"""The coESS of one community, or of many."""

import warnings

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._batch_result import CoESSBatch
from patchselect.community._coefficients import regional_interaction
from patchselect.community._coexistence import repels
from patchselect.community._interactions import is_monotone, require_bounded
from patchselect.community._kernel.batch import Answers
from patchselect.community._model import COVARIANCES, EFFECTS, PAIRS, Community, coefficients_of
from patchselect.community._noise.validity import invalid_covariances
from patchselect.community._result import CoESS, result_of
from patchselect.community._solver import attempts
from patchselect.community._solver.answer import CLEAR_MARGIN
from patchselect.community._solver.best_response import solve_with_invaders
from patchselect.community._solver.check import TOLERANCE, check, covariances
from patchselect.community._solver.interior_point import members_per_call
from patchselect.community._solver.packing import pack_matrices
from patchselect.core import limits
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array, require_type
from patchselect.core.compiled import in_threads
from patchselect.core.errors import InputError


class UnstableWarning(UserWarning):
    """Warns that the only solution found is ecologically unstable; see `CoESS.stable`."""


def solve(community: Community) -> CoESS:
    """Find the coESS: how each species should distribute itself among the patches.

    A coevolutionarily stable strategy (coESS) is a strategy for every species such that a rare
    mutant of any species, which distributes itself among the patches differently, dies out. With
    one species it is the evolutionarily stable strategy (ESS).

    Let species i have the mean regional density x[i], and the share p[i, l] in patch l. Then::

        mu[i, l] = growth[i, l] + sum over j of interaction[i, j, l] p[j, l] x[j]
        Cov[i, l] = sum over m of covariance[i, l, m] p[i, m]

    are its mean growth rate in the patch, and the patch's covariance with the population as a
    whole. Their averages over its individuals are the regional mean M[i] and variance V[i]. A
    species that persists has M[i] - V[i] / 2 = 0 (Eq. 5), and a coESS satisfies Eq. 9::

        mu[i, l] - Cov[i, l]  = M[i] - V[i]    in the patches that species i occupies
        mu[i, l] - Cov[i, l] <= M[i] - V[i]    in the others

    These conditions are solved directly, and the answer is checked against the input as it was
    given. Where they have several solutions, an ecologically stable one is preferred; see
    `CoESS.uniqueness` and `CoESS.coexistence`.

    Parameters
    ----------
    community
        The species, their patches and the noise.

    Returns
    -------
    CoESS
        The strategies and mean densities, with checks of their stability and uniqueness.

    Raises
    ------
    ConvergenceError
        If no solution could be verified.

    Warns
    -----
    UnstableWarning
        If every solution found is ecologically unstable.

    Examples
    --------
    Because the good patch fluctuates, the ESS keeps 42% of the population in a constant sink.

    >>> ess = solve(Community([[0.5, -0.1]], [[-0.01]], [[1, 0], [0, 0]]))
    >>> ess.strategy.round(3)
    array([[0.576, 0.424]])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eqs. 5
    and 9.
    Schreiber (2012), American Naturalist 180:17-34, for one species.
    """
    require_type("community", community, Community)
    coefficients = coefficients_of(community)
    unstable: list[CoESS] = []
    for found in attempts.solutions(coefficients):
        ess = result_of(community, found)
        if any(np.allclose(ess.local_density, seen.local_density, 1e-8, 0) for seen in unstable):
            continue
        if coefficients.monotone.weakly or ess.stable:
            return ess
        unstable.append(ess)
    message = (
        "this solves the coESS conditions, but the community would move away from it, and "
        "nothing shows that these densities are the long-run time averages"
    )
    warnings.warn(message, UnstableWarning, stacklevel=2)
    return unstable[0]


def solve_batch(
    community: Community,
    *,
    growth: ArrayLike | None = None,
    interaction: ArrayLike | None = None,
    covariance: ArrayLike | None = None,
    threads: int = 1,
) -> CoESSBatch:
    """Find the coESS of many variations on a community, in one compiled loop.

    Each array that you give replaces that part of `community`. Its first axis, b, is the batch.

    Parameters
    ----------
    community
        The base community, which supplies the names, any areas, and everything that is not varied.
    growth
        ``growth[b, i, l]`` is the growth rate of species i in patch l when all are rare.
    interaction
        ``interaction[b, i, j, l]`` is the effect of a unit density of j on i in patch l.
    covariance
        ``covariance[b, i, l, m]`` is the covariance of species i's growth rates in patches l and m.
    threads
        How many threads share the work. Results do not depend on it.

    Returns
    -------
    CoESSBatch
        The solution that `solve` would give for each variation.

    Examples
    --------
    The sink is used once the source is variable enough.

    >>> covariance = [[np.diag([variance, 0])] for variance in (0.1, 1)]
    >>> batch = solve_batch(Community([[0.5, -0.1]], [[-0.01]]), covariance=covariance)
    >>> batch.strategy[:, 0, 1].round(3)
    array([0.   , 0.424])

    References
    ----------
    Schreiber, Hening and Nguyen, Coevolution of patch selection in stochastic environments, Eq. 9.
    """
    (n, k), coefficients = community.shape, coefficients_of(community)
    labels = coefficients.labels.for_later_call()
    growths, effects = coefficients.as_batch()
    given = coefficients.given
    if growth is not None:
        growths = _stacked(labels, "growth", growth, PAIRS, (n, k))
        given = given._replace(growth=growths)
    if interaction is not None:
        given = given._replace(
            interaction=_stacked(labels, "interaction", interaction, EFFECTS, (n, n, k))
        )
        effects = coefficients.over_area(given.interaction)
    noise, matrices = coefficients.packed, None
    if covariance is not None:
        matrices = _stacked(labels, "covariance", covariance, COVARIANCES, (n, k, k))
        noise = pack_matrices(matrices)
        given = given._replace(variance=np.einsum("bill->bil", matrices))
    # An array of length 1 is shared by the whole batch, and so is indexed by b % its length.
    lengths = {len(growths), len(effects), len(noise.values)}
    size = max(lengths)
    if lengths - {1, size}:
        raise InputError("growth, interaction and covariance must have equally many communities")
    limits.require_at_most("communities x species x patches", size * n * k, limits.RESULT_ROWS)

    def member(b: int) -> Community:
        own = community.noise if matrices is None else matrices[b % len(matrices)]
        try:
            rates, blocks = (each[b % len(each)] for each in (growths, given.interaction))
            return Community(rates, blocks, own, patches=community.patches, area=community.area)
        except InputError as error:
            raise InputError(f"community {b} of the batch: {error}") from None

    # Checking whole arrays is fast. Building an invalid member then raises a detailed error.
    if matrices is not None:
        for b in np.flatnonzero(invalid_covariances(matrices).any(axis=1)).tolist():
            member(b)
    if len(effects) == 1:
        require_bounded(growths.max(axis=0), effects[0], community.species, community.patches)
    else:
        for b in range(size):
            require_bounded(
                growths[b % len(growths)], effects[b], community.species, community.patches
            )

    def work(part: slice) -> Answers:
        own_growth, own_effects = (x[part] if len(x) > 1 else x for x in (growths, effects))
        return solve_with_invaders(own_growth, own_effects, noise.of_members(part))

    parts = in_threads(work, size, threads, members_per_call(n, k, noise.structure))
    found = Answers(*map(np.concatenate, zip(*parts, strict=True)))
    strategy, density = found.strategy, found.density
    if matrices is None:
        products, gap = covariances(coefficients.noise, strategy)
    else:
        products, gap = (matrices @ strategy[..., None])[..., 0], 0.0
    report = check(given, strategy, density, products, density == 0)
    margin = np.where(density == 0, report.margin, np.inf).min(axis=1)
    residual, stable = report.residual + gap, np.ones(size, bool)
    # The loop made one attempt at each. Any that failed, or may be unstable, gets the full search.
    solved = found.solved & report.passed & (margin >= -TOLERANCE)
    doubtful = ~solved
    if len(effects) > 1 or not is_monotone(effects[0]).weakly:
        matrix = regional_interaction(effects, strategy)
        doubtful[solved] = repels(matrix[solved], density[solved]) | (
            margin[solved] <= CLEAR_MARGIN
        )
    for b in np.flatnonzero(doubtful).tolist():
        ess = solve(member(b))
        strategy[b], density[b], residual[b] = ess.strategy, ess.density, ess.residual
        stable[b] = ess.stable
    return CoESSBatch(community, strategy, density, residual, stable)


def _stacked(
    labels: Labels, name: str, given: ArrayLike, axes: tuple[str, ...], shape: tuple[int, ...]
) -> Array:
    stack = labels.numbers(name, given, [None, *axes])
    if stack.shape[1:] != shape or not stack.size:
        raise InputError(f"{name} has shape {stack.shape}; expected (communities, *{shape})")
    return stack
