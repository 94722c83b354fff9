"""Parameters. The paper's positions 6/l - 3 and 8/l - 4 are read as 6l/k - 3 and 8l/k - 4."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from patchselect import limits
from patchselect.files.schema import NonNegative, Number, Positive, Seed, Values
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

Correlation = Annotated[Number, Field(ge=-1, le=1)]
EvenPatches = Annotated[Patches, Field(multiple_of=2)]


class PredatorPrey(Section):
    """The rates of Eq. 11."""

    attack: Positive = paper(0.01, "a")
    conversion: Positive = paper(0.5, "c")
    death: Positive = paper(0.1, "of the predator, d")


class SourceSink(PredatorPrey):
    """Two patches, of which only the source fluctuates."""

    source_growth: Positive = paper(0.5, "of the prey, r_source")
    sink_loss: Positive = paper(0.1, "of the prey, r_sink")
    self_limitation: Positive = paper(1e-6, "of both species")
    prey_variance: Axis[NonNegative] = ours(span(0, 2, 201), "v_prey")
    predator_variance: Axis[NonNegative] = ours(span(0, 2, 201), "v_pred", [span(0, 1, 101)])


class Fig1(SourceSink):
    """Figure 1: noise for the prey alone, or for the predator alone."""

    replicator_time: Positive = paper(2000, "for which Eq. 8 is followed, as a cross-check")


class Fig2(SourceSink):
    """Figure 2: noise for both."""

    prey_variance: Axis[NonNegative] = ours(span(0, 2, 161), "v_prey")
    predator_variance: Axis[NonNegative] = ours(span(0, 2, 161), "v_pred", [span(0, 1, 81)])

    @model_validator(mode="after")
    def _small_enough(self) -> Self:
        points = len(self.prey_variance) * len(self.predator_variance)
        limits.require_at_most("grid points", points, limits.GRID_POINTS)
        return self


class Fig3(PredatorPrey):
    """Figure 3: predator and prey along a gradient of variance."""

    patches: Patches = paper(40, "k")
    growth: Positive = paper(0.1, "of the prey, r")
    self_limitation: Positive = paper(1e-5, "of both species")
    peak_variance: Positive = paper(3, "variance is peak exp(-z^2)")
    half_length: Positive = paper(3, "z runs up to this from its negative")
    correlation: Panels[Correlation] = ours(
        [0, 0.5, 0.9], "between neighbours, one panel each", [[0, 0.3, 0.7], [0, 0.7, 0.95]]
    )


class Fig4(Section):
    """Figure 4: two competitors in a symmetric landscape."""

    high_growth: Positive = paper(1, "where a species is superior")
    low_growth: Number = paper(0.9, "where it is inferior, in A and B")
    variance: Positive = paper(1, "in C and D")
    patches: Panels[EvenPatches] = ours([4, 10, 20], "k, one series each", [[2, 6, 30]])
    variances: Axis[NonNegative] = ours(span(0, 2, 41), "axis of A and B")
    differences: Axis[Positive] = ours(span(0.02, 0.8, 40), "axis of C and D")


class Fig5(Section):
    """Figure 5: three competitors along a gradient."""

    patches: Patches = paper(40, "k")
    optima: Annotated[Values[Number], Field(max_length=6)] = paper(
        [1, 0, -1], "z where each does best"
    )
    peak_growth: Positive = paper(0.1, "growth is peak exp(-(z - optimum)^2) - loss")
    loss: NonNegative = paper(0.01, "see peak_growth")
    half_length: Positive = paper(4, "z runs up to this from its negative")
    competition: Positive = paper(0.001, "within and between species")
    variance: Positive = paper(0.75, "in C")
    replicator_time: Positive = ours(2000, "for which Eq. 8 is followed, as in Figure 1")


class Fig6(Section):
    """Figure 6: the coESS as a portfolio."""

    growth_1: Values[Number] = ours(
        [1.4, 1.3, 1.2, 1.1, 1.0, 0.9, 0.8, 0.7, 0.6, 0.5], "of species 1 in each patch"
    )
    growth_2: Values[Number] = ours(
        [0.6, 0.5, 0.8, 0.7, 1.0, 0.9, 1.2, 1.1, 1.4, 1.3], "of species 2 in each patch"
    )
    variance: Values[Positive] = ours(
        [1.6, 0.8, 1.2, 0.6, 1.4, 1.0, 0.7, 1.5, 0.9, 1.8],
        "in each patch, independent",
        [[0.3] * 10, [3] * 10],
    )
    competition: Positive = ours(0.01, "within and between species")

    @model_validator(mode="after")
    def _same_patches(self) -> Self:
        if not len(self.growth_1) == len(self.growth_2) == len(self.variance) > 1:
            raise ValueError(
                "growth_1, growth_2 and variance must list the same two or more patches"
            )
        return self


class Simulation(Section):
    """The stochastic dynamics themselves, set against the paper's theory."""

    communities: Annotated[Cases, Field(le=1000)] = ours(
        6, "of each of three kinds, drawn at random"
    )
    duration: Annotated[Number, Field(ge=100)] = ours(4000, "after a burn-in of a twentieth of it")
    step: Annotated[Positive, Field(le=0.5)] = ours(0.05, "of the integration", [0.02])
    mutant_time: Annotated[Number, Field(ge=10, le=1e5)] = ours(
        200, "for which mutants are followed"
    )
    mutant_runs: Annotated[Cases, Field(le=1000)] = ours(20, "of each mutant")
    seed: Seed = ours(0, "of the random numbers")

    @model_validator(mode="after")
    def _short_enough(self) -> Self:
        steps = 3 * self.communities * self.duration / self.step
        limits.require_at_most("time steps", steps, limits.TIME_STEPS)
        return self


class Theory(Section):
    """The paper's general results, on random communities."""

    cases: Cases = ours(100, "communities of each kind")
    patches: Grid[Patches] = ours([2, 3, 5, 8], "sizes, taken in turn", [[15, 25]])
    seed: Seed = ours(0, "of the random numbers")
