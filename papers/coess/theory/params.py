"""The parameters of the theory section."""

from patchselect.audit.parameters import Cases, Grid, Patches, Section, ours
from patchselect.files.schema import Seed


class Theory(Section):
    """Checks of the paper's general results on random communities of two species."""

    cases: Cases = ours(100, "random communities of each kind: competitors, and predator and prey")
    patches: Grid[Patches] = ours([2, 3, 5, 8], "numbers of patches, k, taken in turn", [[15, 25]])
    enumerated: Cases = ours(
        15, "three-patch communities of each kind searched for a second outcome of coevolution"
    )
    seed: Seed = ours(0, "seed of the random numbers")
