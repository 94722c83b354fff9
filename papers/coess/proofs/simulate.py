"""The derivations behind the proofs section."""

from patchselect.core.results import Table, stack
from patchselect.papers.coess.proofs import competition, general, predation, source_sink, stages
from patchselect.papers.coess.proofs.params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    topics = (general, predation, source_sink, stages, competition)
    return {"proofs": stack([proof for topic in topics for proof in topic.proofs()])}
