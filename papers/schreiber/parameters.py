"""Parameters that several figures share. Patch i has per-capita growth b_i (1 - N_i / K) - d."""

from patchselect.audit.parameters import Patches, Section, ours, paper
from patchselect.files.schema import NonNegative, Number, Positive


class BirthGradient(Section):
    """A landscape with b_i = base + peak exp(-(i - centre)^2 / width)."""

    patches: Patches = ours(30, "number of patches, k; as in Figure 1")
    capacity: Positive = paper(200, "carrying capacity of a patch, K")
    death: NonNegative = paper(1.5, "per-capita death rate, d")
    birth_base: Positive = paper(
        1, "birth rate far from the best patch: b_i = base + peak exp(-(i - centre)^2 / width)"
    )
    birth_peak: NonNegative = paper(3, "extra birth rate at the peak")
    birth_centre: Number = paper(
        0, "position along the row of patches at which the birth rate peaks"
    )
    birth_width: Positive = paper(
        300, "width of the peak in birth rate, as a squared number of patches"
    )


class VarianceGradient(Section):
    """A landscape whose variance rises from patch to patch."""

    capacity: Positive = paper(200, "carrying capacity of a patch, K")
    death: NonNegative = paper(0, "per-capita death rate, d")
    variance_top: Positive = paper(
        8, "upper limit that environmental variance approaches along the row of patches, σ_i²"
    )
