"""Converts a forced model to its natural units, so that results do not depend on the user's."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core._labels import Labels
from patchselect.core.arguments import Array, number
from patchselect.core.compiled import kernel
from patchselect.core.errors import InputError
from patchselect.forcing._models import GROWTH, IMMIGRATION, Forcing, Model
from patchselect.forcing._steps import System, Triple


class Scaled(NamedTuple):
    """A model and its starting log densities in natural units, and those units."""

    system: System
    log: Triple
    rate: float
    unit: Array


def in_natural_units(
    model: Model, forcing: Forcing, frequency: float, start: ArrayLike | None
) -> Scaled:
    """Scale time by the fastest rate at equilibrium, and each density by its strongest effect."""
    frequency, n = number("frequency", frequency, above=0), len(model.species)
    low = model.displaced(forcing, -1).coefficients()
    high = model.displaced(forcing, 1).coefficients()
    mean, resting = model.coefficients(), model.equilibrium()
    if start is None:
        # A resident that cannot persist in the mean environment is still started at a low density.
        density = np.array([x if x > 0 else 1e-3 * max(resting) for x in resting.tolist()])
        density[model.invader] = 0.0
    else:
        labels = Labels(species=model.species).for_later_call()
        density = labels.numbers("start", start, ["species"], (n,), at_least=0)
        if mean[density == 0, IMMIGRATION].any():
            raise InputError("start must be positive for a species that immigrates")
    terms, present, log, rate, unit = rescale(low, mean, high, resting, density, frequency)
    return Scaled(System(terms, present, rate / frequency), log, rate, unit)


@kernel(interpret_if=lambda *_: True)  # there are at most three species
def rescale(
    low: Array, mean: Array, high: Array, resting: Array, density: Array, frequency: float
) -> tuple[Array, Array, Triple, float, Array]:
    """Return terms, presence, log densities and units, from the coefficients at three phases."""
    n, rate = len(density), 0.0
    terms, present, log, unit = np.zeros((3, 3, 5)), np.zeros(3, np.bool_), np.zeros(3), np.ones(3)
    for i in range(n):
        present[i], own = density[i] > 0, abs(mean[i, GROWTH])
        for j in range(n):
            own += abs(mean[i, j]) * max(resting[j], 0.0)
        rate = max(rate, own * present[i])
    if rate == 0:  # the forcing is the only time scale
        rate = frequency
    for j in range(n):
        strongest = 0.0
        for i in range(n):
            strongest = max(strongest, abs(mean[i, j]) * present[i])
        if present[j]:
            influx = mean[j, IMMIGRATION] / rate
            if strongest:
                unit[j] = rate / strongest
            elif influx:  # a species that affects no species is scaled by its immigration
                unit[j] = influx
            else:
                unit[j] = density[j]
            log[j] = np.log(density[j] / unit[j])
    for i in range(n):
        for j in range(5):
            if j == GROWTH:
                scale = 1 / rate
            elif j == IMMIGRATION:
                scale = 1 / unit[i] / rate
            else:
                scale = unit[j] / rate
            # The quadratic in the sine that is `low`, `mean` and `high` at -1, 0 and 1.
            terms[0, i, j] = scale * mean[i, j]
            terms[1, i, j] = scale * (high[i, j] - low[i, j]) / 2
            terms[2, i, j] = scale * ((high[i, j] + low[i, j]) / 2 - mean[i, j])
    return terms, present, (log[0], log[1], log[2]), rate, unit
