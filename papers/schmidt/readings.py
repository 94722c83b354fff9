"""The readings of the paper that the robustness target tries in combination."""

from itertools import product
from typing import Any

from patchselect.papers.schmidt.parameters import HardSink, SharedParams

SHARING = ("shared", "by_habitat", "by_species", "independent")
DENOMINATORS = ("current", "mean")
# A lognormal draw hardly ever falls below the floor, so redrawing it would change almost nothing.
DRAWS = (("normal", "clamp"), ("normal", "redraw"), ("lognormal", "clamp"))
FITNESS_FLOORS = (0.01, 0.05, 0.1)

READINGS = [
    {
        "noise": noise,
        "denominator": denominator,
        "distribution": distribution,
        "truncation": truncation,
        "fitness_floor": floor,
    }
    for noise, denominator, (distribution, truncation), floor in product(
        SHARING, DENOMINATORS, DRAWS, FITNESS_FLOORS
    )
]

_IN_ONE_HABITAT = {"by_habitat": "shared", "independent": "by_species"}


def simplest(reading: dict[str, Any], p: SharedParams) -> dict[str, Any]:
    """Return the simplest reading that gives a section the same model.

    A hard sink has no capacity to fluctuate, so noise by habitat changes nothing there.
    """
    if isinstance(p, HardSink):
        return reading | {"noise": _IN_ONE_HABITAT.get(reading["noise"], reading["noise"])}
    return reading
