"""The computation behind Figures 5 and 6."""

from patchselect.results import Table

from ..protocol import ess_against_noise
from .params import Fig5


def compute(p: Fig5, threads: int) -> dict[str, Table]:
    return ess_against_noise(p, threads)
