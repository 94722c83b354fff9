"""The generation loop, with independent runs ("lanes") side by side so that it vectorises."""

from typing import Any, NamedTuple

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import inlined, inner, kernel

WIDTH = 64  # lanes that advance together
_RARE = 1e-100  # the floor for a dying species; it avoids denormals and keeps the gradient defined
_STRETCH = 32  # generations whose fitnesses can be multiplied without overflow
A, B = 0, 1  # the habitats

# What defines one run. Fields are [species, habitat] or [species].
LANE = np.dtype(
    [
        ("intercept", float, (2, 2)),  # 1 + r, the fitness in an empty habitat
        ("lift", float, (2, 2)),  # r where the capacity is finite, and 0 in a hard sink
        ("slope", float, (2, 2)),  # r / K
        ("competition", float, (2,)),  # the effect on each species of the other
        ("start_density", float, (2,)),
    ],
    align=True,
)

# The runs in progress, with the lane as each field's last axis. They share one record, and are
# not separate arrays, because the compiler vectorises only if it can prove that none overlap.
_FIELDS = np.dtype(
    [
        ("intercept", float, (2, 2, WIDTH)),
        ("lift", float, (2, 2, WIDTH)),
        ("slope", float, (2, 2, WIDTH)),
        ("competition", float, (2, WIDTH)),
        ("share", float, (2, WIDTH)),  # in habitat A
        ("density", float, (2, WIDTH)),
        ("least_density", float, (2, WIDTH)),
        ("gradient_sum", float, (2, WIDTH)),
        ("density_sum", float, (2, WIDTH)),
        ("fitness_product", float, (2, WIDTH)),  # since it was last added to `log_fitness_sum`
        ("log_fitness_sum", float, (2, WIDTH)),
        ("noise", float, (2, 2, WIDTH)),  # of this generation
        ("stream", np.uint32, (WIDTH,)),
    ],
    align=True,
)
_BLOCK = np.dtype((np.record, _FIELDS))  # so that plain Python too reads fields as attributes
Block = Any  # one record of `_BLOCK`


class Rules(NamedTuple):
    """How a generation is computed, in all lanes alike."""

    shared_noise: bool  # one draw serves both species and both habitats
    mean_capacity: bool  # if true, the noise multiplies capacity; if false, it is the reciprocal
    gradient_only: bool  # mean density and growth are not wanted
    fitness_floor: float


class Schedule(NamedTuple):
    """Which generations are included in the averages."""

    burn_in: int  # the first ones, left out of the gradient and of growth
    window: int  # the last ones, over which density is averaged


class Means(NamedTuple):
    """What the runs measure, each as [species, lane]."""

    gradient: Array  # of Eq. 2
    density: Array
    growth: Array  # log fitness, Eq. 1


def empty_block() -> Block:
    """Return working space for `run_lanes`."""
    return np.zeros(1, _BLOCK)[0]


@kernel
def run_lanes(
    lanes: Array,
    strategy: Array,
    stream: Array,
    noise: Array,
    channels: Array,
    rules: Rules,
    schedule: Schedule,
    block: Block,
    means: Means,
    chosen: tuple[int, int],
) -> None:
    """Fill `means` for the `chosen` range of lanes, each using its column of `strategy`.

    A lane's noise is noise[generation, channels[species, habitat], stream[lane]].
    """
    generations, (start, stop) = len(noise), chosen
    for first in range(start, stop, WIDTH):
        used = min(WIDTH, stop - first)
        width = (used + 3) // 4 * 4  # pad with copies: a scalar remainder would cost more
        for j in range(width):
            lane = first + min(j, used - 1)
            block.stream[j] = stream[lane]
            for i in range(2):
                _load(block, i, j, lanes[lane], strategy[i, lane])
        _simulate(block, width, noise, channels, rules, schedule)
        counted = generations - schedule.burn_in
        for i in range(2):
            for j in range(used):
                means.gradient[i, first + j] = block.gradient_sum[i, j] / counted
                means.growth[i, first + j] = block.log_fitness_sum[i, j] / counted
                means.density[i, first + j] = block.density_sum[i, j] / schedule.window


@inner
def _load(block: Block, i: int, j: int, lane: Any, share: float) -> None:
    """Start species i in the block's lane j."""
    for habitat in range(2):
        block.intercept[i, habitat, j] = lane["intercept"][i, habitat]
        block.lift[i, habitat, j] = lane["lift"][i, habitat]
        block.slope[i, habitat, j] = lane["slope"][i, habitat]
    block.competition[i, j] = lane["competition"][i]
    block.share[i, j] = share
    block.density[i, j] = lane["start_density"][i]
    block.least_density[i, j] = _RARE if block.density[i, j] > 0 else 0.0
    block.gradient_sum[i, j] = block.density_sum[i, j] = block.log_fitness_sum[i, j] = 0.0
    block.fitness_product[i, j] = 1.0


@inner
def _simulate(
    block: Block, width: int, noise: Array, channels: Array, rules: Rules, schedule: Schedule
) -> None:
    """Take the block through every generation."""
    # Passing the searches' usual rules as constants lets the compiler build a faster loop for them.
    usual = Rules(
        shared_noise=True,
        mean_capacity=False,
        gradient_only=True,
        fitness_floor=rules.fitness_floor,
    )
    is_usual = rules.shared_noise and rules.gradient_only and not rules.mean_capacity
    distinct = 1 if rules.shared_noise else 2
    for t in range(len(noise)):
        for i in range(distinct):
            for habitat in range(distinct):
                draws = noise[t, channels[i, habitat]]
                for j in range(width):
                    block.noise[i, habitat, j] = draws[block.stream[j]]
        if is_usual:
            _generation(block, width, usual)
        else:
            _generation(block, width, rules)
        if t == schedule.burn_in - 1:
            _forget_burn_in(block, width)
        if not rules.gradient_only:
            left = len(noise) - 1 - t
            in_window = left < schedule.window
            if in_window or left % _STRETCH == 0:
                _tally(block, width, t >= schedule.burn_in, in_window)


@inlined
def _generation(block: Block, width: int, rules: Rules) -> None:
    """Advance every lane by Eqs. 3 and 4, adding to the sums for Eqs. 1 and 2.

    As in the paper, p is a share in A, n a density, f the fitness in a habitat and w its mean.
    """
    for j in range(width):
        p1, p2 = block.share[0, j], block.share[1, j]
        n1, n2 = block.density[0, j], block.density[1, j]
        alpha12, alpha21 = block.competition[0, j], block.competition[1, j]
        n1a, n1b = p1 * n1, (1 - p1) * n1
        n2a, n2b = p2 * n2, (1 - p2) * n2
        f1a = _fitness(block, 0, A, j, n1a + alpha12 * n2a, rules)
        f1b = _fitness(block, 0, B, j, n1b + alpha12 * n2b, rules)
        f2a = _fitness(block, 1, A, j, n2a + alpha21 * n1a, rules)
        f2b = _fitness(block, 1, B, j, n2b + alpha21 * n1b, rules)
        w1 = f1b + p1 * (f1a - f1b)
        w2 = f2b + p2 * (f2a - f2b)
        inverse = 1 / (w1 * w2)  # one division serves both species
        block.gradient_sum[0, j] += (f1a - f1b) * w2 * inverse
        block.gradient_sum[1, j] += (f2a - f2b) * w1 * inverse
        if not rules.gradient_only:
            block.fitness_product[0, j] *= w1
            block.fitness_product[1, j] *= w2
        block.density[0, j] = _at_least(n1 * w1, block.least_density[0, j])
        block.density[1, j] = _at_least(n2 * w2, block.least_density[1, j])


@inlined
def _fitness(block: Block, i: int, habitat: int, j: int, crowding: float, rules: Rules) -> float:
    """Return species i's fitness in a habitat, in lane j."""
    # Read every value before branching, because a read within a branch prevents vectorisation.
    intercept = block.intercept[i, habitat, j]
    lift = block.lift[i, habitat, j]
    slope = block.slope[i, habitat, j]
    shared, own = block.noise[0, A, j], block.noise[i, habitat, j]
    noise = shared if rules.shared_noise else own
    if rules.mean_capacity:
        fitness = intercept + lift * (noise - 1) - slope * crowding
    else:
        fitness = intercept - slope * noise * crowding
    return _at_least(fitness, rules.fitness_floor)


@inner
def _at_least(value: float, floor: float) -> float:
    return value if value > floor else floor  # one instruction; max() also looks for NaN


@inner
def _forget_burn_in(block: Block, width: int) -> None:
    for i in range(2):
        for j in range(width):
            block.gradient_sum[i, j] = 0.0
            block.fitness_product[i, j] = 1.0


@inner
def _tally(block: Block, width: int, past_burn_in: bool, in_window: bool) -> None:
    """Add the logarithms of the running products to their sums, and add to the mean density."""
    for i in range(2):
        for j in range(width):
            if past_burn_in:
                block.log_fitness_sum[i, j] += np.log(block.fitness_product[i, j])
            block.fitness_product[i, j] = 1.0
            if in_window:
                block.density_sum[i, j] += block.density[i, j]
