"""The parameters of the theory section."""

from patchselect.audit.parameters import Axis, Cases, Section, ours, paper, span
from patchselect.files.schema import Positive, Seed

from ..parameters import Size


class Theory(Section):
    """The paper's theorems, on random communities."""

    cases: Cases = ours(100, "random communities for each theorem")
    curved_cases: Cases = ours(8, "how many of them are also solved with nonlinear suitabilities")
    largest: Size = ours(5, "most species, s, and most habitats, h", [8])
    seed: Seed = ours(0, "seed of the random numbers")
    advantage: Positive = paper(2, "a consumer's lead on its better resource, in beta and in w")
    ratio: Axis[Positive] = ours(
        span(0.25, 6.05, 30), "time spent on the worse resource over that on the better"
    )
