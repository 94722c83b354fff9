from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT


@claim("Fig. 1", "Noise costs half its variance.", evidence=INDEPENDENT)
def cost_of_noise(fig1: Run) -> Finding:
    return agrees("error", fig1["patches"].density - fig1["patches"].formula, 1e-9)
