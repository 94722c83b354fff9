"""The computation behind Figures 3 and 4."""

from patchselect.results import Table

from ..protocol import ess_against_noise
from .params import Fig3


def compute(p: Fig3, threads: int) -> dict[str, Table]:
    return ess_against_noise(p, threads)
