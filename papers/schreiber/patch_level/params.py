"""The parameters of the simulation of single patches."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Number, Positive, Seed


class PatchLevel(Section):
    """Checks of the paper's formulas by simulating each patch of random three-patch landscapes."""

    cases: Cases = ours(36, "landscapes with linear density dependence, and as many with nonlinear")
    duration: Annotated[Number, Field(ge=100, le=1e5)] = ours(
        1000, "time for which a population is simulated"
    )
    step: Annotated[Positive, Field(ge=1e-4, le=0.01)] = ours(
        0.0025, "time step, Δt; the error in a simulated growth rate is proportional to it"
    )
    seed: Seed = ours(0, "seed of the random landscapes and noise")
