"""The derivations behind the proofs section."""

from patchselect.results import Table, stack

from . import competition, general, predation, source_sink
from .params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    topics = (general, predation, source_sink, competition)
    return {"proofs": stack([proof for topic in topics for proof in topic.proofs()])}
