from patchselect.audit.claims import claim
from patchselect.audit.findings import proved
from patchselect.audit.verdicts import PROVED


@claim("Eq. 1", "Density is r - v / 2.", evidence=PROVED, conditions="r > v / 2")
def derived(proofs):
    return proved(proofs, "density", "slope")
