"""The parameters of the theory section."""

from patchselect.audit.parameters import Cases, Grid, Patches, Section, ours
from patchselect.files.schema import Seed


class Theory(Section):
    """The paper's general results, on random communities."""

    cases: Cases = ours(100, "communities of each kind")
    patches: Grid[Patches] = ours([2, 3, 5, 8], "sizes, taken in turn", [[15, 25]])
    seed: Seed = ours(0, "of the random numbers")
