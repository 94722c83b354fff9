"""Validation of documents by pydantic, with errors that name the file and the key."""

import math
from collections.abc import Callable, Mapping
from typing import Annotated, Any, Literal, Self, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from patchselect.core import limits
from patchselect.core.errors import InputError, suggest
from patchselect.files._text import parse_number

Model = TypeVar("Model", bound=BaseModel)


def _number(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("expected a number")
    return parse_number(value) if isinstance(value, str) else value


def _whole(value: Any) -> Any:
    """Read plain digits as an int, since a long seed would be rounded as a float."""
    is_digits = isinstance(value, str) and value.isascii() and value.isdigit() and value[0] != "0"
    return int(value) if is_digits else _number(value)


Number = Annotated[float, BeforeValidator(_number)]
"""A finite number, which may be given as text."""
Whole = Annotated[int, BeforeValidator(_whole)]
"""A whole number, which may be given as text."""
Positive = Annotated[Number, Field(gt=0)]
"""A number above 0."""
NonNegative = Annotated[Number, Field(ge=0)]
"""A number of at least 0."""
Fraction = Annotated[Number, Field(ge=0, le=1)]
"""A number from 0 to 1."""
Count = Annotated[Whole, Field(ge=1)]
"""A whole number of at least 1."""
Seed = Annotated[Whole, Field(ge=0)]
"""A random seed: a whole number of at least 0."""


class Strict(BaseModel):
    """A frozen model that rejects unknown keys, NaN and infinity."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, validate_default=True, defer_build=True
    )


class Span(Strict):
    """Evenly spaced values, on a linear or a logarithmic scale."""

    start: Number
    stop: Number
    points: Annotated[Whole, Field(ge=2)]
    scale: Literal["linear", "log"] = "linear"

    @model_validator(mode="after")
    def _possible(self) -> Self:
        limits.require_at_most("points", self.points, limits.GRID_POINTS)
        if self.scale == "log" and min(self.start, self.stop) <= 0:
            raise ValueError("a log scale needs a positive start and stop")
        return self

    def values(self) -> list[float]:
        """Return the values, rounded so that a point is the same number in any grid that has it."""
        fractions = [i / (self.points - 1) for i in range(self.points)]
        if self.scale == "log":
            return [float(f"{self.start * (self.stop / self.start) ** f:.12g}") for f in fractions]
        digits = 12 - math.ceil(math.log10(max(abs(self.start), abs(self.stop)) or 1))
        rounded = (round(self.start + (self.stop - self.start) * f, digits) for f in fractions)
        return [value + 0.0 for value in rounded]  # -0 becomes 0


def _listed(value: Any) -> Any:
    if isinstance(value, Mapping):
        try:
            return validate(Span, value, lambda _: "").values()
        except InputError as error:
            raise ValueError(str(error).removeprefix(": ")) from None
    return value if isinstance(value, list | tuple) else [value]


Item = TypeVar("Item")
Values = Annotated[tuple[Item, ...], Field(min_length=1), BeforeValidator(_listed)]
"""One or more values, given as a list, as a single value or as a span."""


def validate(
    model: type[Model], document: Any, source: Callable[[tuple[Any, ...]], object], *within: str
) -> Model:
    """Validate a document.

    `source` returns the file that a key came from. `within` is the path of keys under which the
    document is nested, for error messages.
    """
    try:
        return model.model_validate(document)
    except ValidationError as invalid:
        # A misspelt key also leaves one missing; the misspelling is the cause.
        error = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
    place = error["loc"]
    if error["type"] == "extra_forbidden":
        problem = f"unknown key; {suggest(str(place[-1]), _keys(model, place[:-1]))}"
    elif error["type"] == "missing":
        problem = "is missing"
    else:
        problem = error["msg"].removeprefix("Value error, ").replace("Input should be", "expected")
        if error["type"] == "model_type":
            problem = "expected `key: value` lines"
        if place and not isinstance(error["input"], Mapping):
            problem = f"found {str(error['input'])[:60]!r}; {problem}"
    whole_place = (*within, *place)
    if key := _dotted(whole_place):
        problem = f"{key}: {problem}"
    raise InputError(f"{source(whole_place)}: {problem}")


def _dotted(place: tuple[Any, ...]) -> str:
    """Write a place in a document as `fig3.variances[2]`."""
    parts = (f"[{part}]" if isinstance(part, int) else f".{part}" for part in place)
    return "".join(parts).removeprefix(".")


def _keys(model: Any, place: tuple[Any, ...]) -> list[str]:
    """Return the keys that are allowed at a place in a document."""
    for part in place:
        annotation = model.model_fields[part].annotation
        model = next(m for m in (annotation, *get_args(annotation)) if hasattr(m, "model_fields"))
    return list(model.model_fields)
