"""The parameters of the simulation section."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from patchselect import limits
from patchselect.audit.parameters import (
    Cases,
    Section,
    ours,
)
from patchselect.files.schema import Number, Positive, Seed


class Simulation(Section):
    """The stochastic dynamics themselves, set against the paper's theory."""

    communities: Annotated[Cases, Field(le=1000)] = ours(
        6, "of each of three kinds, drawn at random"
    )
    duration: Annotated[Number, Field(ge=100)] = ours(4000, "after a burn-in of a twentieth of it")
    step: Annotated[Positive, Field(le=0.5)] = ours(0.05, "of the integration", [0.02])
    mutant_time: Annotated[Number, Field(ge=10, le=1e5)] = ours(
        200, "for which mutants are followed"
    )
    mutant_runs: Annotated[Cases, Field(le=1000)] = ours(20, "of each mutant")
    seed: Seed = ours(0, "of the random numbers")

    @model_validator(mode="after")
    def _short_enough(self) -> Self:
        steps = 3 * self.communities * self.duration / self.step
        limits.require_at_most("time steps", steps, limits.TIME_STEPS)
        return self
