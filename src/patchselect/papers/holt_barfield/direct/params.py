"""The parameters of the direct simulations."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, ours
from patchselect.files.schema import NonNegative, Positive, Seed

from ..parameters import Means

Share = Annotated[Positive, Field(le=0.5)]


class Direct(Means):
    """Random communities near the paper's, followed by a plain integrator of their own."""

    spread: Share = ours(0.2, "greatest relative departure of each mean from the paper's value")
    greatest_d2: NonNegative = ours(0.03, "greatest density dependence of prey 2, d2", [0.01])
    least_margin: Share = ours(0.02, "least relative distance of r1 from its threshold", [0.01])
    handling_share: Share = ours(
        0.2, "share of its time that a saturating predator spends handling prey", [0.1]
    )
    invasions: Cases = ours(150, "number of random invasions of each of three kinds")
    pairs: Cases = ours(300, "number of communities run with and without saturation")
    settling_windows: Annotated[Cases, Field(le=8)] = ours(
        3, "stretches of 100 units of time that pass before an invasion is measured", [5]
    )
    steps: Annotated[Cases, Field(ge=500)] = ours(1000, "steps in 100 units of time", [2000])
    seed: Seed = ours(0, "seed of the random numbers", [1])
