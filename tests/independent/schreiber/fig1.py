"""Figure 1: abundance and growth rates along a gradient of birth rate, with independent noise."""

import numpy as np

from tests.independent.expected import Labels, Point
from tests.independent.schreiber.model import PATCHES, Landscape, growth_rates, patch_type

# The paper's rows are for weak and for strong noise. The third is ours.
ROWS = {"AB": (1, "Variance"), "CD": (16, "Variance"), "EF": (4, "Our addition:")}
PANELS = {
    letter: Labels(f"{words} sigma^2 = {variance}", "Patch, i", y)
    for letters, (variance, words) in ROWS.items()
    for letter, y in zip(letters, ("Mean abundance, E[pi N]", "Growth rate"), strict=True)
}


def expected():
    for (left, right), (variance, _) in ROWS.items():
        land = Landscape(3 * np.exp(-(PATCHES**2) / 300) + 1, 1.5, 200, variance * np.eye(30))
        p = land.ess()
        for i, patch in enumerate(PATCHES):
            own = patch_type(land.deterministic[i], land.intrinsic[i])
            yield Point(left, own, patch, p[i] * land.total(p))
            for other in set(map(patch_type, land.deterministic, land.intrinsic)) - {own}:
                yield Point(left, other, patch, np.nan)
            if not p.all():
                yield Point(left, "Unoccupied", patch, np.nan if p[i] else 0)
            for name, rates in growth_rates(land, p).items():
                yield Point(right, name, patch, rates[i])
