"""The parameters of the search for a second ESS."""

from typing import Annotated

from pydantic import Field

from patchselect.audit.parameters import Cases, Grid, Patches, Section, ours, paper
from patchselect.files.schema import Positive, Seed

FewPatches = Annotated[Patches, Field(le=10)]  # every subset of the patches is tried


class Uniqueness(Section):
    """Checks that exactly one strategy resists invasion, and that evolution reaches it."""

    cases: Cases = ours(60, "number of random landscapes")
    patches: Grid[FewPatches] = ours([2, 3, 4, 5], "numbers of patches, k, taken in turn")
    duration: Positive = paper(1000, "time for which patch choice evolves")
    seed: Seed = ours(0, "seed of the random landscapes")
