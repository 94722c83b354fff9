"""How a paper declares its parameters.

The default values are those that the paper states, and those that we chose where it is silent.
A run takes its values from config/, and the audit compares the two.
"""

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Annotated, Any, NamedTuple

from pydantic import AfterValidator, Field, ValidationError, field_validator

from patchselect.core import limits
from patchselect.files.schema import Item, Strict, Values, Whole


def _increasing(values: tuple[float, ...]) -> tuple[float, ...]:
    if any(later <= earlier for earlier, later in pairwise(values)):
        raise ValueError("values must increase, with none repeated")
    return values


Grid = Annotated[Values[Item], AfterValidator(_increasing)]
"""Increasing values, given as a list or a span, as in `Grid[Positive]`."""
Axis = Annotated[Grid[Item], Field(min_length=2)]
"""A `Grid` of at least two values, which is enough to draw a line or contours along."""
Panels = Annotated[Grid[Item], Field(max_length=limits.FIGURE_PANELS)]
"""A `Grid` of at most six values, each of which gets a panel or a series."""
Patches = Annotated[Whole, Field(ge=2, le=limits.FIGURE_PATCHES)]
"""A number of patches, from 2 to 2,000."""
Cases = Annotated[Whole, Field(ge=2, le=limits.FIGURE_CASES)]
"""A number of random cases, from 2 to 100,000."""


class Parameter(NamedTuple):
    """One parameter's default value, with its meaning and origin."""

    value: Any
    meaning: str
    origin: str  # "paper" or "our choice"
    alternatives: list[Any]  # tried by the robustness target


class Section(Strict):
    """The parameters of one simulation."""

    @field_validator("*", mode="wrap")
    @classmethod
    def _from_text(cls, value: Any, validate: Callable[[Any], Any]) -> Any:
        """Give text its meaning in YAML where the field needs it, as for None or Literal[1, 2].

        Config files and --config both give every value as text.
        """
        if isinstance(value, str) and _typed(value) is None:
            with suppress(ValidationError):
                return validate(None)
        try:
            return validate(value)
        except ValidationError:
            with suppress(ValidationError):
                return validate(_typed(value))
            raise

    @classmethod
    def declared(cls) -> dict[str, Parameter]:
        """Return each parameter as it was declared, by name."""
        declared = {}
        for name, field in cls.model_fields.items():
            extra: Any = field.json_schema_extra
            about = str(field.description), extra["origin"], extra["alternatives"]
            declared[name] = Parameter(field.default, *about)
        return declared

    record = declared  # its name in earlier releases

    def edited(self) -> list[str]:
        """Return the names of the parameters that differ from their default values."""
        default = type(self)()
        return [name for name, value in self if value != getattr(default, name)]


def _typed(value: Any) -> Any:
    """Return nested text with each plain number, true, false and null as such."""
    if isinstance(value, list):
        return list(map(_typed, value))
    if isinstance(value, dict):
        return {key: _typed(part) for key, part in value.items()}
    if isinstance(value, str) and re.fullmatch(r"null|~|true|false|-?(0|[1-9]\d*)(\.\d+)?", value):
        return json.loads(value.replace("~", "null"))
    return value


def paper(value: Any, meaning: str, also: Sequence[Any] = (), *, numerical: bool = False) -> Any:
    """Declare a value that the paper states.

    A `numerical` setting, such as a time step or a seed, belongs to the computation and not to
    the ecology. The `explore` page folds those away.
    """
    return _field(value, meaning, "paper", also, numerical)


def ours(value: Any, meaning: str, also: Sequence[Any] = (), *, numerical: bool = False) -> Any:
    """Declare a value that we had to choose. The arguments are those of `paper`."""
    return _field(value, meaning, "our choice", also, numerical)


def span(start: float, stop: float, points: int, scale: str = "linear") -> dict[str, Any]:
    """Declare evenly spaced values."""
    return {"start": start, "stop": stop, "points": points, "scale": scale}


def _field(value: Any, meaning: str, origin: str, also: Sequence[Any], numerical: bool) -> Any:
    extra = {"origin": origin, "alternatives": list(also), "numerical": numerical}
    return Field(value, description=meaning, json_schema_extra=extra)  # type: ignore[arg-type]
