"""The parameters of the simulation section."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.core import limits
from patchselect.files.schema import Number, Positive, Seed


class SimulationParams(Section):
    """Our added figure: simulated densities and invasion rates against the paper's predictions."""

    communities: Annotated[Cases, Field(le=1000)] = ours(
        6,
        "random communities of each kind: one species, competitors, predator and prey",
        numerical=True,
    )
    duration: Annotated[Number, Field(ge=100)] = ours(
        4000,
        "time for which a community is simulated, after a burn-in one twentieth as long",
        numerical=True,
    )
    step: Annotated[Positive, Field(le=0.5)] = ours(
        0.05,
        "time step, after which individuals are redistributed over the patches",
        [0.02],
        numerical=True,
    )
    mutant_time: Annotated[Number, Field(ge=10, le=1e5)] = ours(
        200, "time for which mutants that choose patches differently are simulated; panel C"
    )
    mutant_runs: Annotated[Cases, Field(le=1000)] = ours(
        20, "number of runs with each mutant; panel C", numerical=True
    )
    seed: Seed = ours(0, "seed of the random numbers", numerical=True)

    @model_validator(mode="after")
    def _short_enough(self) -> Self:
        runs = 22 * self.communities  # 6 for the rates, 8 for persistence and 8 for mutants
        steps = runs * self.duration / self.step
        limits.require_at_most("time steps", steps, limits.TIME_STEPS)
        return self
