"""The computation behind Figure 2."""

from patchselect.results import Table

from ..protocol import map_boundaries
from .params import Fig2


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    return map_boundaries(p, threads)
