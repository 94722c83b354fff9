"""How a paper declares its parameters.

The default values are those that the paper states, and those that we chose where it is silent.
A run takes its values from config/, and the audit compares the two.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any, NamedTuple

from pydantic import AfterValidator, Field

from patchselect.core import limits
from patchselect.files.schema import Item, Strict, Values, Whole


def _increasing(values: tuple[float, ...]) -> tuple[float, ...]:
    if any(later <= earlier for earlier, later in pairwise(values)):
        raise ValueError("values must increase, with none repeated")
    return values


Grid = Annotated[Values[Item], AfterValidator(_increasing)]
Axis = Annotated[Grid[Item], Field(min_length=2)]  # enough to draw a line or contours along
Panels = Annotated[Grid[Item], Field(max_length=limits.FIGURE_PANELS)]  # a panel or series each
Patches = Annotated[Whole, Field(ge=2, le=limits.FIGURE_PATCHES)]
Cases = Annotated[Whole, Field(ge=2, le=limits.FIGURE_CASES)]


class Parameter(NamedTuple):
    """One parameter's default value, with its meaning and origin."""

    value: Any
    meaning: str
    origin: str  # "paper" or "our choice"
    alternatives: list[Any]  # tried by the robustness target


class Section(Strict):
    """The parameters of one simulation."""

    @classmethod
    def declared(cls) -> dict[str, Parameter]:
        """Return each parameter as it was declared, by name."""
        return {
            name: Parameter(field.default, str(field.description), **field.json_schema_extra)  # type: ignore[arg-type]
            for name, field in cls.model_fields.items()
        }

    record = declared  # its name in earlier releases

    def edited(self) -> list[str]:
        """Return the names of the parameters that differ from their default values."""
        default = type(self)()
        return [name for name, value in self if value != getattr(default, name)]


def paper(value: Any, meaning: str, also: Sequence[Any] = ()) -> Any:
    """Declare a value that the paper states."""
    return _field(value, meaning, "paper", also)


def ours(value: Any, meaning: str, also: Sequence[Any] = ()) -> Any:
    """Declare a value that we had to choose."""
    return _field(value, meaning, "our choice", also)


def span(start: float, stop: float, points: int, scale: str = "linear") -> dict[str, Any]:
    """Declare evenly spaced values."""
    return {"start": start, "stop": stop, "points": points, "scale": scale}


def _field(value: Any, meaning: str, origin: str, also: Sequence[Any]) -> Any:
    extra = {"origin": origin, "alternatives": list(also)}
    return Field(value, description=meaning, json_schema_extra=extra)  # type: ignore[arg-type]
