"""The parameters of the bounds section."""

from patchselect.audit.parameters import Axis, Cases, Section, ours
from patchselect.files.schema import Positive, Seed
from patchselect.papers.milchtaich.parameters import Size


class Bounds(Section):
    """Our added figure: niche breadth and overlap in random communities, and their upper limits."""

    sizes: Axis[Size] = ours(
        [2, 3, 4, 6, 8, 11, 14], "numbers of species in panel A, s, and of habitats in panel B, h"
    )
    other_size: Size = ours(
        6,
        "number of habitats in panel A, h, and of species in panel B and on the gradient, s",
        [3, 12],
    )
    communities: Cases = ours(20, "random communities of each size", numerical=True)
    total_population: Positive = ours(
        60, "mean number of individuals in a community, all species together", [10, 300]
    )
    gradient_steps: Axis[Size] = ours(
        [4, 12, 36, 100], "numbers of habitats into which an environmental gradient is divided, h"
    )
    seed: Seed = ours(0, "seed of the random numbers", numerical=True)
