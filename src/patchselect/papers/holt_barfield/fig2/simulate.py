"""The computation behind Figure 2."""

from itertools import product

from patchselect.results import Table

from ..experiments import mean_predators
from .params import Fig2


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    points = list(product(p.forced, p.amplitude, p.frequency, [p.d2]))
    return {"averages": mean_predators(p, points, threads)}
