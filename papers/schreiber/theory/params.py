"""The parameters of the theory section."""

from patchselect.audit.parameters import Cases, Grid, Patches, Section, ours
from patchselect.files.schema import Seed


class Theory(Section):
    """Checks of the paper's general results on random landscapes."""

    cases: Cases = ours(100, "number of random landscapes for each check")
    patches: Grid[Patches] = ours([2, 3, 5, 8], "numbers of patches, k, taken in turn", [[20, 40]])
    seed: Seed = ours(0, "seed of the random landscapes")
