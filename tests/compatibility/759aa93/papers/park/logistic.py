"""The model that the figure and the claims share."""

from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel


@kernel
def mean_density(growth: float, variance: Array) -> Array:
    return (growth - variance / 2) * (growth > variance / 2)
