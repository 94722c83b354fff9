"""The parameters of the theory section."""

from patchselect.audit.parameters import Axis, Cases, Section, ours, paper, span
from patchselect.files.schema import Positive, Seed
from patchselect.papers.milchtaich.parameters import Size


class Theory(Section):
    """Checks of the paper's theorems on random communities, and of its unstable example."""

    cases: Cases = ours(100, "random communities for each theorem")
    curved_cases: Cases = ours(
        8, "how many of them are also solved with suitability that falls nonlinearly with density"
    )
    largest: Size = ours(5, "largest number of species, s, and of habitats, h, in a community", [8])
    seed: Seed = ours(0, "seed of the random numbers")
    advantage: Positive = paper(
        2,
        "factor by which a consumer is better than its rival at finding (beta) and using (w) one "
        "resource",
    )
    ratio: Axis[Positive] = ours(
        span(0.25, 6.05, 30),
        "ratios of a consumer's time on its worse resource to that on its better",
    )
