"""The computation behind the proofs section."""

from patchselect.core.results import Table, stack
from patchselect.papers.milchtaich.proofs import counting, dynamics, shared_input
from patchselect.papers.milchtaich.proofs.params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    return {"proofs": stack([*counting.proofs(), *shared_input.proofs(), *dynamics.proofs()])}
