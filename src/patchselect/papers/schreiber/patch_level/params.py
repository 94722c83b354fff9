"""The parameters of the simulation of single patches."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Number, Positive, Seed


class PatchLevel(Section):
    """Eq. 2 simulated patch by patch, on random landscapes of three patches."""

    cases: Cases = ours(36, "landscapes with linear growth rates, and as many with curved ones")
    duration: Annotated[Number, Field(ge=100, le=1e5)] = ours(1000, "time that each is followed")
    step: Annotated[Positive, Field(ge=1e-4, le=0.01)] = ours(
        0.0025, "time step, Δt; the error in a simulated growth rate is in proportion to it"
    )
    seed: Seed = ours(0, "seed of the random landscapes and weather")
