"""The claims about the stability of predators and their prey (section F)."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, pick, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED, SEARCHED
from patchselect.papers.milchtaich.checks import TIES_EXCLUDED
from patchselect.papers.milchtaich.proofs.params import Proofs
from patchselect.papers.milchtaich.stability.params import Stability

_SHARING = "webs in which predators share a prey"


@claim(
    "Section F: stable webs",
    "If predators keep to the prey that they chose in an ideal free way, without ties, and every "
    "population regulates itself, the community is stable, however strong the interactions.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def sign_stable(stability: Run[Stability]) -> Finding:
    webs = pick(stability["webs"], model="ideal free")
    controls = pick(stability["webs"], model="complete")
    found = search("unstable webs", ~webs.stable, _SHARING, webs.shares_prey)
    return found.noting(
        "unstable control webs, in which every predator eats every prey", (~controls.stable).sum()
    )


@claim(
    "App. D: unregulated predators",
    "In a web without cycles, predators need not regulate themselves for the web to be stable, "
    "provided that their prey regulate themselves and that each predator can be matched with a "
    "different prey species that it eats.",
    evidence=SEARCHED,
)
def stable_without_regulation(stability: Run[Stability]) -> Finding:
    webs = pick(stability["webs"], model="own prey")
    controls = pick(stability["webs"], model="too few prey")
    found = search("webs that are not stable", ~webs.stable, _SHARING, webs.shares_prey)
    return found.noting(
        "control webs with a single prey that are not stable", (~controls.stable).sum()
    )


@claim(
    ["Eq. 6a", "Eq. 6b", "Section F: determinant"],
    "If two consumers put the same values on two resources, the determinant of their community "
    "matrix is never negative, however they divide their time.",
    evidence=PROVED,
    conditions="There are two consumers and two resources, at an equilibrium with all four "
    "present. Capture rates and values are positive, renewal rates fall with density, and shares "
    "of time are fixed.",
)
def equal_values(stability: Run[Stability], proofs: Run[Proofs]) -> Finding:
    families = stability["families"]
    return proved(proofs, "determinant with equal values") & search(
        "negative computed determinants",
        families.determinant < -1e-12,
        "parameter sets whose determinant is negative if the consumers value the resources "
        "differently",
        families.unlike_determinant < 0,
    )


@claim(
    "Section F: equal values",
    "If two consumers put the same values on two resources, their equilibrium is stable whether or "
    "not they divide their time optimally.",
    evidence=SEARCHED,
    caveat="We leave out one exact tie: if the consumers take the two resources in the "
    "same proportions, the determinant is 0 and one kind of disturbance neither grows nor decays.",
)
def equal_values_stable(stability: Run[Stability]) -> Finding:
    families = stability["families"]
    return search(
        "unstable parameter sets",
        ~families.stable,
        "parameter sets that are unstable if the consumers value the resources differently",
        ~families.unlike_stable,
    )


@claim(
    "Section F: coevolved specialists",
    "Barring ties, two consumers that persist on two resources and choose optimally each take only "
    "one, and their community is stable.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def coevolved_specialists(stability: Run[Stability]) -> Finding:
    pairs = stability["coevolved"]
    return search(
        "pairs that overlap or are unstable",
        pairs.overlap | pairs.unstable,
        "coexisting pairs in which each could live on either resource",
        pairs.coexist & pairs.contested,
    )
