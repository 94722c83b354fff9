"""The computation behind the proofs section."""

from patchselect.core.results import Table, stack
from patchselect.papers.schreiber.proofs import balance, dynamics, persistence
from patchselect.papers.schreiber.proofs.params import Proofs


def compute(p: Proofs, threads: int) -> dict[str, Table]:
    proofs = [
        *dynamics.abundance(),
        *dynamics.resident_and_mutant(),
        *dynamics.evolution(),
        *dynamics.mean_abundance(),
        *persistence.identical_patches(),
        *persistence.even_spread(),
        *persistence.fastest_strategy(),
        *persistence.source_and_sink(),
        *persistence.sides_of_the_threshold(),
        *persistence.used_patch(),
        *persistence.empty_patch(),
        *balance.any_noise(),
        *balance.strict_advantage(),
        *balance.independent_noise(),
        *balance.shared_noise(),
        *balance.regions(),
    ]
    return {"proofs": stack(proofs)}
