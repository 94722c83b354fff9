from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above
from patchselect.audit.run import Run

from .params import Fig7


@claim("Fig. 7", "The predator persists.")
def predator_persists(fig7: Run[Fig7]) -> Finding:
    return above("its least density", fig7["path"].predator.min(), 0)
