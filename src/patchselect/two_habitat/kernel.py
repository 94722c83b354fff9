"""The generation loop, with independent runs ("lanes") side by side so that it vectorises."""

import numpy as np

from patchselect.arguments import Array
from patchselect.compiled import inner, kernel

# Rows of a lane's inputs. The first three hold four each, for species 1 in A and in B, then
# species 2: BASE is 1 + r, SLOPE is r / K, and LIFT is r where there is a K to fluctuate.
BASE, LIFT, SLOPE, ALPHA, SHARE, DENSITY, INPUTS = 0, 4, 8, 12, 14, 16, 18
# Rows of its outputs, two each: the mean of Eq. 2's terms, mean density, mean log fitness.
GRADIENT, MEAN_DENSITY, GROWTH, OUTPUTS = 0, 2, 4, 6

# One flat block with rows at fixed offsets lets the compiler prove that rows do not overlap.
_LANES = 64
_P, _N, _ALPHA = SHARE * _LANES, DENSITY * _LANES, ALPHA * _LANES
_FLOOR, _SLOPE_SUM, _N_SUM, _PRODUCT, _LOG_SUM, _NOISE = range(
    INPUTS * _LANES, (INPUTS + 12) * _LANES, 2 * _LANES
)
_BLOCK = _NOISE + 4 * _LANES
_RARE = 1e-100  # a dying species stays here, off denormals, so that its gradient stays defined
_STRETCH = 32  # generations whose fitnesses can be multiplied without overflow


@inner
def _at_least(value: float, floor: float) -> float:
    return value if value > floor else floor  # one instruction; max() also looks for NaN


@inner
def _fitness(
    w: Array, j: int, row: int, noise: float, crowding: float, mean_capacity: bool, floor: float
) -> float:
    base, slope = w[(BASE + row) * _LANES + j], w[(SLOPE + row) * _LANES + j]
    if mean_capacity:
        return _at_least(
            base + w[(LIFT + row) * _LANES + j] * (noise - 1) - slope * crowding, floor
        )
    return _at_least(base - slope * noise * crowding, floor)


@inner
def _generation(
    w: Array, width: int, shared: bool, mean_capacity: bool, logs: bool, floor: float
) -> None:
    """Advance every lane by Eqs. 3 and 4, adding to the sums for Eqs. 1 and 2."""
    for j in range(width):
        p1, p2, n1, n2 = w[_P + j], w[_P + _LANES + j], w[_N + j], w[_N + _LANES + j]
        a12, a21 = w[_ALPHA + j], w[_ALPHA + _LANES + j]
        e1a = e1b = e2a = e2b = w[_NOISE + j]
        if not shared:
            e1b, e2a = w[_NOISE + _LANES + j], w[_NOISE + 2 * _LANES + j]
            e2b = w[_NOISE + 3 * _LANES + j]
        n1a, n2a, n1b, n2b = p1 * n1, p2 * n2, (1 - p1) * n1, (1 - p2) * n2
        f1a = _fitness(w, j, 0, e1a, n1a + a12 * n2a, mean_capacity, floor)
        f1b = _fitness(w, j, 1, e1b, n1b + a12 * n2b, mean_capacity, floor)
        f2a = _fitness(w, j, 2, e2a, n2a + a21 * n1a, mean_capacity, floor)
        f2b = _fitness(w, j, 3, e2b, n2b + a21 * n1b, mean_capacity, floor)
        w1, w2 = f1b + p1 * (f1a - f1b), f2b + p2 * (f2a - f2b)
        inverse = 1 / (w1 * w2)
        w[_SLOPE_SUM + j] += (f1a - f1b) * w2 * inverse
        w[_SLOPE_SUM + _LANES + j] += (f2a - f2b) * w1 * inverse
        if logs:
            w[_PRODUCT + j] *= w1
            w[_PRODUCT + _LANES + j] *= w2
        w[_N + j] = _at_least(n1 * w1, w[_FLOOR + j])
        w[_N + _LANES + j] = _at_least(n2 * w2, w[_FLOOR + _LANES + j])


@kernel
def run_lanes(
    inputs: Array,
    stream: Array,
    noise: Array,
    channels: Array,
    mean_capacity: bool,
    floor: float,
    burn_in: int,
    window: int,
) -> Array:
    """Simulate each column of `inputs` under noise[generation, channel, stream[lane]].

    With `window` 0, only the gradients are wanted. Noise is the multiplier of capacity if
    `mean_capacity`, else its inverse.
    """
    lanes, generations, shared = inputs.shape[1], len(noise), noise.shape[1] == 1
    out, w = np.empty((OUTPUTS, lanes)), np.empty(_BLOCK)
    source = np.empty(_LANES, np.uint32)
    for first in range(0, lanes, _LANES):
        used = min(_LANES, lanes - first)
        width = (used + 3) // 4 * 4  # pad with copies: a scalar remainder would cost more
        for j in range(width):
            lane = first + min(j, used - 1)
            source[j] = stream[lane]
            for row in range(INPUTS):
                w[row * _LANES + j] = inputs[row, lane]
            for at in (j, _LANES + j):
                w[_FLOOR + at] = _RARE if w[_N + at] > 0 else 0.0
                w[_N_SUM + at] = w[_LOG_SUM + at] = w[_SLOPE_SUM + at] = 0.0
                w[_PRODUCT + at] = 1.0
        for t in range(generations):
            for row in range(1 if shared else 4):
                draws, into = noise[t, channels[row]], w[_NOISE + row * _LANES :]
                for j in range(width):
                    into[j] = draws[source[j]]
            if shared and not mean_capacity and window == 0:
                # Constants give the searches' usual case a loop of its own.
                _generation(w, width, True, False, False, floor)
            else:
                _generation(w, width, shared, mean_capacity, window > 0, floor)
            left = generations - 1 - t
            if left < window or (window and left % _STRETCH == 0) or t == burn_in - 1:
                _tally(w, width, t < burn_in, left < window, window > 0)
        for i in range(2):
            for j in range(used):
                at = i * _LANES + j
                out[GRADIENT + i, first + j] = w[_SLOPE_SUM + at] / (generations - burn_in)
                out[GROWTH + i, first + j] = w[_LOG_SUM + at] / (generations - burn_in)
                out[MEAN_DENSITY + i, first + j] = w[_N_SUM + at] / max(window, 1)
    return out


@inner
def _tally(w: Array, width: int, burning_in: bool, in_window: bool, logs: bool) -> None:
    """Bank the running products as logarithms, and add to the mean density."""
    for i in range(2):
        for at in range(i * _LANES, i * _LANES + width):
            if burning_in:
                w[_SLOPE_SUM + at] = 0.0
            elif logs:
                w[_LOG_SUM + at] += np.log(w[_PRODUCT + at])
            w[_PRODUCT + at] = 1.0
            if in_window:
                w[_N_SUM + at] += w[_N + at]
