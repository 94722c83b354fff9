"""What the paper says of Figure 4."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, mean, near
from patchselect.audit.run import Run

from ..fig3.params import Fig3
from ..measures import at_noise


@claim("Fig. 4", "Species 1's density falls as noise grows.")
def species_1_declines(fig3: Run[Fig3]) -> Finding:
    none, middle, most = (at_noise(fig3, 1, "density", sigma) for sigma in (0.0, 0.3, 0.6))
    return above("fall to σ = 0.3", mean(none - middle), 0) & above(
        "further fall to 0.6", mean(middle - most), 0
    )


@claim(
    "Fig. 4",
    "Species 2's density stays fairly steady over the whole range of noise.",
    "Noise shared between habitats, as the text describes it, leaves no refuge in a bad year. "
    "Species 2 is steadier if the habitats fluctuate independently, but species 1 then mostly "
    "dies out. The original code may differ from the text in some way that we have not found.",
)
def species_2_steady(fig3: Run[Fig3]) -> Finding:
    change = at_noise(fig3, 2, "density", 0.6) / at_noise(fig3, 2, "density", 0.0) - 1
    return near("relative change from σ = 0 to 0.6", mean(change), 0, 0.25)
