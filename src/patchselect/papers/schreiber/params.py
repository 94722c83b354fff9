"""Parameters. Patch i has per-capita growth b_i (1 - N_i / K) - d."""

from typing import Annotated

from pydantic import Field

from patchselect.files.schema import Fraction, NonNegative, Number, Positive, Seed
from patchselect.papers.parameters import (
    Axis,
    Cases,
    Grid,
    Panels,
    Patches,
    Section,
    ours,
    paper,
    span,
)


class BirthGradient(Section):
    """A landscape with b_i = base + peak exp(-(i - centre)^2 / width)."""

    patches: Patches = ours(30, "number of patches, as in Figure 1")
    capacity: Positive = paper(200, "K")
    death: NonNegative = paper(1.5, "d")
    birth_base: Positive = paper(1, "b_i = base + peak exp(-(i - centre)^2 / width)")
    birth_peak: NonNegative = paper(3, "see birth_base")
    birth_centre: Number = paper(0, "see birth_base")
    birth_width: Positive = paper(300, "see birth_base")


class Fig1(BirthGradient):
    """Figure 1: sinks are used when fluctuations are independent."""

    patches: Patches = paper(30, "number of patches")
    variance: Panels[Positive] = ours([1, 16], "one row of panels each", [[0.5, 4], [2, 30]])
    replicator_time: Positive = paper(1000, "for which Eq. 7 is followed, as a cross-check")


class Fig2(BirthGradient):
    """Figure 2: ranges under rising variance (A) or mortality (B)."""

    variance: Axis[Positive] = ours(span(0.1, 100, 121, "log"), "axis of A", [span(1, 80, 80)])
    deaths: Axis[NonNegative] = ours(span(0, 4, 101), "axis of B", [span(1.5, 4, 51)])
    width_b: Positive = paper(150, "birth_width in B")
    variance_b: Positive = paper(2.5, "variance in B")


class VarianceGradient(Section):
    """A landscape whose variance rises from patch to patch."""

    capacity: Positive = paper(200, "K")
    death: NonNegative = paper(0, "d")
    variance_top: Positive = paper(8, "level that the variance rises towards")


class Fig3(VarianceGradient):
    """Figure 3: quiet patches are preferred."""

    patches: Patches = ours(30, "number of patches, as in Figure 1")
    variance_width: Positive = paper(600, "variance is top (1 - exp(-i^2 / width))")
    birth: Axis[Positive] = ours(span(0.01, 5, 101, "log"), "b", [span(0.5, 5, 46)])


class Fig4(BirthGradient):
    """Figure 4: spatial correlation contracts the range."""

    capacity: Positive = paper(100, "K")
    birth_centre: Number = paper(15, "see birth_base")
    birth_width: Positive = paper(75, "see birth_base")
    variance: Positive = paper(2.1, "in every patch")
    correlation: Axis[Fraction] = ours(span(0, 1, 101), "between any two patches")
    synchronous_variance: Axis[Positive] = ours(
        [0.5, 1, 2, 3, 4], "tried at a correlation of 1", [[0.1, 0.2, 0.3]]
    )


class Fig5(Section):
    """Figure 5: the loss of patches from one of two regions."""

    patches_1: Annotated[Patches, Field(le=500)] = paper(20, "in region 1, before any loss")
    patches_2: Patches = paper(10, "in region 2")
    birth: Positive = paper(2, "b")
    capacity: Positive = paper(200, "K")
    death: NonNegative = paper(0.5, "d")
    variance: Positive = ours(2, "in every patch", [0.5, 4])
    correlation_1: Panels[Fraction] = ours(
        [0.1, 0.5, 0.9], "in region 1; the paper states 0.5", [[0, 0.5, 0.7], [0.3, 0.5, 1]]
    )
    correlation_2: Fraction = paper(0.5, "in region 2")


class FigD1(VarianceGradient):
    """Figure D1: many patches bring mean growth rates together."""

    patches: Panels[Patches] = paper([6, 30], "one panel each")
    birth: Positive = paper(5, "b")
    variance_rate: Positive = paper(1.5, "variance is top (1 - exp(-rate (i / k)^2))")


class Theory(Section):
    """The paper's general results, on random landscapes."""

    cases: Cases = ours(100, "landscapes of each kind")
    patches: Grid[Patches] = ours([2, 3, 5, 8], "sizes, taken in turn", [[20, 40]])
    seed: Seed = ours(0, "of the random numbers")
