"""Shared parameters. Pairs are (species 1, species 2); matrices are [species][habitat]."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from patchselect.audit.parameters import Axis, Grid, Panels, Section, ours, paper, span
from patchselect.core import limits
from patchselect.files.schema import Count, Fraction, NonNegative, Positive, Seed, Whole

Growth = Annotated[Positive, Field(le=100)]
Mortality = Annotated[Positive, Field(le=1)]
Replicates = Annotated[Whole, Field(ge=2)]
Competition = tuple[NonNegative, NonNegative]
COMPETITION = "competitive effect of species 2 on 1 and of 1 on 2, alpha_12 and alpha_21"
GROWTH = "intrinsic growth rates, r, as [species][habitat]"
CAPACITY = "mean carrying capacities, K, as [species][habitat]"
NOISE = "standard deviation of carrying capacity as a fraction of its mean, sigma"
_MORTALITIES = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95]


class SharedParams(Section):
    """The parameters that all of the paper's simulations share."""

    generations: Count = paper(1200, "generations in a run", numerical=True)
    burn_in: Annotated[Whole, Field(ge=0)] = paper(
        200, "first generations, left out when a strategy's fitness is judged", numerical=True
    )
    window: Count = paper(
        100, "last generations, over which density is averaged", [300], numerical=True
    )
    extinct_below: Positive = paper(
        1, "average density below which a species is extinct", [0.01], numerical=True
    )
    start_density: Annotated[Positive, Field(le=1e12)] = paper(
        200, "individuals of each species at the start", numerical=True
    )
    replicates: Replicates = paper(
        10, "replicate runs for each point of the figure", numerical=True
    )
    seed: Seed = ours(0, "seed of the random numbers", numerical=True)
    noise: Literal["shared", "by_habitat", "by_species", "independent"] = paper(
        "shared",
        "how good and bad years are shared between species and habitats: shared, by_habitat, "
        "by_species or independent",
        ["by_habitat", "by_species"],
    )
    denominator: Literal["current", "mean"] = paper(
        "current",
        "carrying capacity that scales density dependence: current (this year's) or mean",
        ["mean"],
    )
    truncation: Literal["clamp", "redraw"] = paper(
        "clamp",
        "what is done with a capacity below capacity_floor: clamp (raise it) or redraw",
        ["redraw"],
    )
    distribution: Literal["normal", "lognormal"] = paper(
        "normal", "how carrying capacities vary between years: normal or lognormal", ["lognormal"]
    )
    capacity_floor: Annotated[Positive, Field(le=1)] = paper(
        0.01, "lower limit on carrying capacity, as a fraction of its mean", numerical=True
    )
    fitness_floor: Annotated[Fraction, Field(ge=1e-6)] = paper(
        0.01,
        "lower limit on fitness, F, the factor by which numbers in a habitat multiply per "
        "generation",
        [0.001, 0.05, 0.1],
        numerical=True,
    )
    long_generations: Count = ours(
        20000, "generations in each of our longer runs, drawn as thin lines", numerical=True
    )
    long_replicates: Replicates = ours(
        4, "number of those longer runs for each point", numerical=True
    )

    def levels(self) -> int:
        """Return how many levels of noise are simulated together."""
        return 1

    @model_validator(mode="after")
    def _feasible(self) -> Self:
        for length, runs in (
            (self.generations, self.replicates),
            (self.long_generations, self.long_replicates),
        ):
            if length <= self.burn_in or length < self.window:
                raise ValueError(
                    f"a run of {length} generations must exceed burn_in ({self.burn_in}), and be "
                    f"at least as long as window ({self.window})"
                )
            limits.require_at_most("generations", length, limits.GENERATIONS)
            draws = length * runs * self.levels()
            limits.require_at_most("random draws", draws, limits.RANDOM_DRAWS // 4)
        return self


class HardSink(SharedParams):
    """The parameters that Figures 1 and 2 share."""

    generations: Count = paper(2000, "generations in a run", numerical=True)
    growth: Panels[Growth] = paper([1.0, 1.2, 1.5], "intrinsic growth rates in the source, r_A")
    capacity: Positive = paper(1000, "mean carrying capacity of the source, K_A")
    competition: Competition = paper([0.8, 1.1], COMPETITION)
    sigma: NonNegative = paper(0.4, NOISE)
    mortality: Axis[Mortality] = ours(
        _MORTALITIES, "fractions of species 1 in the sink that die each generation, -r_1B"
    )
    example: tuple[Mortality, Mortality] = ours(
        [0.6, 0.1],
        "sink mortalities of species 1 and 2 in the example that the checks use, -r_B",
        [[0.9, 0.05], [0.4, 0.1]],
    )


class SoftSink(SharedParams):
    """The parameters that Figures 3 to 6 share. Each section sets its own growth and capacity."""

    growth: tuple[tuple[Growth, Growth], tuple[Growth, Growth]]
    capacity: tuple[tuple[Positive, Positive], tuple[Positive, Positive]]
    competition: Competition = paper([1.5, 1.2], COMPETITION)
    sigma: Grid[NonNegative] = ours(span(0, 0.6, 13), f"{NOISE}; over the paper's range")
    start: tuple[Fraction, Fraction] = ours(
        [1, 0], "share of each species in habitat A before habitat choice evolves, p", [[0.5, 0.5]]
    )
    long_generations: Count = ours(
        40000, "generations in each of our longer runs, drawn as thin lines", numerical=True
    )

    def noise_levels(self) -> list[float]:
        """Return the values of sigma that are simulated, in order."""
        return list(self.sigma)

    def levels(self) -> int:
        return len(self.noise_levels())
