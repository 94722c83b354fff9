"""The derivations behind the proofs section."""

from patchselect.results import Table, stack

from . import constant, extensions, varying
from .params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    return {"proofs": stack([*constant.proofs(), *varying.proofs(), *extensions.proofs()])}
