"""The parameters of the bounds section."""

from patchselect.audit.parameters import Axis, Cases, Section, ours
from patchselect.files.schema import Positive, Seed

from ..parameters import Size


class Bounds(Section):
    """Generalism and overlap in random communities, against the bounds of Eqs. 3 and 5."""

    sizes: Axis[Size] = ours([2, 3, 4, 6, 8, 11, 14], "species in A, habitats in B")
    other_size: Size = ours(6, "habitats in A, species in B", [3, 12])
    communities: Cases = ours(20, "at each size")
    total_population: Positive = ours(60, "mean, over all species", [10, 300])
    seed: Seed = ours(0, "of the random numbers")
