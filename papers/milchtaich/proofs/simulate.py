"""The computation behind the proofs section."""

from patchselect.results import Table, stack

from . import counting, dynamics, shared_input
from .params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    return {"proofs": stack([*counting.proofs(), *shared_input.proofs(), *dynamics.proofs()])}
