"""Derive the paper's conditions from its definitions."""

from patchselect.core.results import Table, stack
from patchselect.papers.schmidt.proofs import competition, evolution
from patchselect.papers.schmidt.proofs.params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    rows = [
        *evolution.first_order(),
        *evolution.second_order(),
        *evolution.sink_is_abandoned(),
        *competition.thresholds(),
        *competition.dominance_in_any_year(),
        *competition.partitioning(),
        *competition.lone_species(),
    ]
    return {"proofs": stack(rows)}
