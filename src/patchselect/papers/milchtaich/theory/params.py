"""The parameters of the theory section."""

from patchselect.audit.parameters import Axis, Cases, Section, ours, paper, span
from patchselect.files.schema import Positive, Seed

from ..parameters import Size


class Theory(Section):
    """The paper's theorems, on random communities."""

    cases: Cases = ours(100, "communities for each theorem")
    curved_cases: Cases = ours(8, "of them with nonlinear suitability or regulation")
    largest: Size = ours(5, "most species and habitats", [8])
    seed: Seed = ours(0, "of the random numbers")
    advantage: Positive = paper(2, "in capture and in value, on the better resource")
    ratio: Axis[Positive] = ours(span(0.25, 6.05, 30), "time on the worse resource over the better")
