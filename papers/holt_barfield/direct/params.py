"""The parameters of the direct simulations."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, ours
from patchselect.files.schema import NonNegative, Positive, Seed
from patchselect.papers.holt_barfield.parameters import D2, Means

Share = Annotated[Positive, Field(le=0.5)]


class Direct(Means):
    """Checks of invasion and of saturating feeding, in random communities near the paper's."""

    spread: Share = ours(
        0.2, "largest fraction by which a random community differs from each value above"
    )
    greatest_d2: NonNegative = ours(0.03, f"upper limit on the {D2}", [0.01])
    least_margin: Share = ours(
        0.02,
        "smallest fraction by which the local prey's growth rate, r1, differs from its invasion "
        "threshold",
        [0.01],
    )
    handling_share: Share = ours(
        0.2, "share of its time that a saturating predator spends handling prey", [0.1]
    )
    invasions: Cases = ours(
        150, "random invasions by the local prey, under each of three kinds of fluctuation"
    )
    pairs: Cases = ours(300, "communities run both with and without saturating feeding")
    settling_windows: Annotated[Cases, Field(le=8)] = ours(
        3, "windows of 100 time units that pass before an invasion is measured", [5]
    )
    steps: Annotated[Cases, Field(ge=500)] = ours(
        1000, "integration steps per 100 time units", [2000]
    )
    seed: Seed = ours(0, "seed of the random numbers")
