"""The parameters of Figure D1."""

from patchselect.audit.parameters import Panels, Patches, paper
from patchselect.files.schema import Positive
from patchselect.papers.schreiber.parameters import VarianceGradient


class FigD1(VarianceGradient):
    """Figure D1: growth rates in each patch, in landscapes of few and of many patches."""

    patches: Panels[Patches] = paper([6, 30], "numbers of patches, k; one panel each")
    birth: Positive = paper(5, "per-capita birth rate, b")
    variance_rate: Positive = paper(
        1.5, "steepness of the rise in variance: σ_i² = top (1 - exp(-rate (i / k)^2))"
    )
