"""The parameters of Figure 1."""

from typing import Self

from pydantic import model_validator

from patchselect.audit.parameters import Section, ours
from patchselect.files.schema import Number, Positive, Values


class Fig1(Section):
    """Figure 1: which species live in which habitats, if each occupant lowers suitability by 1."""

    generic_quality: Values[Values[Number]] = ours(
        [[10, 9, 3, 2, 1], [4, 10.5, 8, 1, 2], [2, 1, 3, 9, 7.5], [1, 3, 2, 4, 11]],
        "suitability of each empty habitat in panel A, as [species][habitat]",
    )
    generic_population: Values[Positive] = ours(
        [6, 5, 7, 2], "size of each population in panel A, n^i"
    )
    tied_quality: Values[Values[Number]] = ours(
        [[10, 9, 3, 2], [8, 7, 6.5, 1], [2, 1, 9, 8]],
        "suitability of each empty habitat in panel B, where species 1 and 2 tie over two of them",
    )
    tied_population: Values[Positive] = ours([4, 7, 4], "size of each population in panel B, n^i")

    @model_validator(mode="after")
    def _rectangular(self) -> Self:
        cases = {
            "generic": (self.generic_quality, self.generic_population),
            "tied": (self.tied_quality, self.tied_population),
        }
        for case, (quality, population) in cases.items():
            if len(quality) != len(population) or len(set(map(len, quality))) > 1:
                raise ValueError(f"{case}_quality needs one row per population, all equally long")
        return self
