"""Parameters. The paper gives no numbers, except in its example of instability."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from patchselect.files.schema import Number, Positive, Seed, Values, Whole
from patchselect.papers.parameters import Axis, Cases, Section, ours, paper, span

Size = Annotated[Whole, Field(ge=2, le=100)]


class Fig1(Section):
    """Figure 1: habitat graphs, with suitability = quality - congestion."""

    generic_quality: Values[Values[Number]] = ours(
        [[10, 9, 3, 2, 1], [4, 10.5, 8, 1, 2], [2, 1, 3, 9, 7.5], [1, 3, 2, 4, 11]],
        "in A, as [species][habitat]",
    )
    generic_population: Values[Positive] = ours([6, 5, 7, 2], "in A")
    tied_quality: Values[Values[Number]] = ours(
        [[10, 9, 3, 2], [8, 7, 6.5, 1], [2, 1, 9, 8]],
        "in B; species 1 and 2 rank two habitats alike",
    )
    tied_population: Values[Positive] = ours([4, 7, 4], "in B")

    @model_validator(mode="after")
    def _rectangular(self) -> Self:
        for case in ("generic", "tied"):
            quality, population = (getattr(self, f"{case}_{x}") for x in ("quality", "population"))
            if len(quality) != len(population) or len(set(map(len, quality))) > 1:
                raise ValueError(f"{case}_quality needs one row a population, all equally long")
        return self


class Bounds(Section):
    """Generalism and overlap in random communities, against the bounds of Eqs. 3 and 5."""

    sizes: Axis[Size] = ours([2, 3, 4, 6, 8, 11, 14], "species in A, habitats in B")
    other_size: Size = ours(6, "habitats in A, species in B", [3, 12])
    communities: Cases = ours(20, "at each size")
    total_population: Positive = ours(60, "mean, over all species", [10, 300])
    seed: Seed = ours(0, "of the random numbers")


class Theory(Section):
    """The paper's theorems, on random communities."""

    cases: Cases = ours(100, "communities for each theorem")
    curved_cases: Cases = ours(8, "of them with nonlinear suitability or regulation")
    largest: Size = ours(5, "most species and habitats", [8])
    seed: Seed = ours(0, "of the random numbers")
    advantage: Positive = paper(2, "in capture and in value, on the better resource")
    ratio: Axis[Positive] = ours(span(0.25, 6.05, 30), "time on the worse resource over the better")
