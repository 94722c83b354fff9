"""The strategy with which a rare species grows fastest, given its growth rate in each patch."""

import numpy as np

from patchselect.community._kernel.batch import BROKE_DOWN, Answers
from patchselect.community._noise.raster import Raster
from patchselect.community._noise.structures import Covariance
from patchselect.community._solver import active_set
from patchselect.community._solver.check import Given, check, covariances
from patchselect.community._solver.interior_point import USUAL, Start, solve_all
from patchselect.community._solver.packing import Packed, pack
from patchselect.community._solver.status import describe_outlier
from patchselect.core.arguments import Array
from patchselect.core.errors import ConvergenceError


def best_strategies(growth: Array, noise: Covariance) -> Array:
    """Return the q that maximises q . growth - q' S q / 2 for each row, after checking it.

    On a raster, each row starts from the answer to the one before.
    """
    strategy, is_verified = np.zeros(growth.shape), np.zeros(len(growth), bool)
    if isinstance(noise.form, Raster) and noise.form.variance.any():
        start = None
        for row, rates in enumerate(_relative_to_best(growth, noise.form.variance[None])):
            found = active_set.solve(rates, None, noise.form, start)
            if found is not None:
                strategy[row] = start = found
        is_verified = _are_best(strategy, growth, noise)
    if not is_verified.all():
        strategy[~is_verified], _ = _by_interior_point(growth[~is_verified], pack([noise.form]))
        if not _are_best(strategy, growth, noise).all():
            cause = describe_outlier(
                {"variance": noise.form.variance}, range(1, growth.shape[1] + 1)
            )
            raise ConvergenceError(f"no best strategy could be verified for these rates. {cause}")
    return strategy


def _are_best(strategy: Array, growth: Array, noise: Covariance) -> Array:
    variance, rare = noise.definition.variance[None, None], np.zeros((len(growth), 1))
    given = Given(growth[:, None], np.zeros((1, 1, 1, 1)), np.ones(1), variance)
    covariance, _ = covariances([noise], strategy[:, None])
    return check(given, strategy[:, None], rare, covariance, rare == 0).passed


def solve_with_invaders(
    growth: Array, interaction: Array, noise: Packed, start: Start = USUAL
) -> Answers:
    """Solve each community of a batch, giving every absent species its best invading strategy."""
    found = solve_all(growth, interaction, noise, start)
    absent = (found.density == 0) & found.solved[:, None]
    for i in np.flatnonzero(absent.any(axis=0)).tolist():
        rows = np.flatnonzero(absent[:, i])
        abundance = found.strategy[rows] * found.density[rows, :, None]
        effects = (interaction[rows % len(interaction), i] * abundance).sum(axis=1)
        own_growth = growth[rows % len(growth), i] + effects
        own_noise = noise.of_species(i).of_members(rows)
        found.strategy[rows, i], solved = _by_interior_point(own_growth, own_noise)
        found.outcome[rows[~solved]] = BROKE_DOWN
    return found


def _by_interior_point(growth: Array, noise: Packed) -> tuple[Array, Array]:
    """Return the best strategy for each row, and whether it was found.

    This is the coESS of one species limited by its regional density alone. With growth shifted so
    that it must persist, its strategy is the best one.
    """
    variance = noise.variance[:, 0]
    growth = _relative_to_best(growth, variance)
    scale = np.ptp(growth, axis=1) + _variance_of_best(growth, variance)[:, 0]
    shift = np.where(scale > 0, scale, 1.0)
    shifted = (growth + shift[:, None])[:, None]
    no_effects = np.zeros((1, 1, 1, growth.shape[1]))
    found = solve_all(shifted, no_effects, noise, USUAL, crowding=1.0)
    failed = np.flatnonzero(~found.solved)
    if failed.size:
        cautious, own_noise = Start(caution=0.3), noise.of_members(failed)
        retried = solve_all(shifted[failed], no_effects, own_noise, cautious, crowding=1.0)
        for field, values in zip(found, retried, strict=True):
            field[failed] = values
    return found.strategy[:, 0], found.solved


def _relative_to_best(growth: Array, variance: Array) -> Array:
    """Subtract each row's highest rate, and raise very low rates so that they do not set the scale.

    The best strategy's variance is at most that of the best patch, v. So it leaves a patch with the
    variance w empty if that patch's growth falls short of the best by more than v + sqrt(v w). Only
    the rates of such patches are raised.
    """
    relative, own = growth - growth.max(axis=1, keepdims=True), _variance_of_best(growth, variance)
    floor = -10 * (own + np.sqrt(own * variance))
    # If v is 0, only the best patches are used, however little the others fall short.
    return np.where(own > 0, np.maximum(relative, floor), np.sign(relative))


def _variance_of_best(growth: Array, variance: Array) -> Array:
    """Return the variance in each row's best patch, as a column."""
    rows = np.arange(len(growth))
    return variance[rows % len(variance), growth.argmax(axis=1), None]
