"""The derivations behind the proofs section."""

from patchselect.core.results import Table, stack
from patchselect.papers.holt_barfield.proofs import constant, extensions, varying
from patchselect.papers.holt_barfield.proofs.params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    return {"proofs": stack([*constant.proofs(), *varying.proofs(), *extensions.proofs()])}
