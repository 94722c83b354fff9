"""What a parameter's JSON schema allows: in words, and as the range of a slider."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from patchselect.core.arguments import Array

Schema = Mapping[str, Any]

# pydantic names a bound in one of two ways, according to how it was declared.
_BOUNDS = {
    "above": ("gt", "exclusiveMinimum"),
    "at least": ("ge", "minimum"),
    "below": ("lt", "exclusiveMaximum"),
    "at most": ("le", "maximum"),
}
_KINDS = {"number": "number", "integer": "whole number", "string": "word"}
_SLIDER_MULTIPLE = 3  # a slider extends to this multiple of its initial value


class SliderRange(NamedTuple):
    start: float
    end: float
    step: float


def in_words(schema: Schema) -> str:
    """Describe a list, as in "a list of numbers above 0". Other controls show their limits."""
    return f"a list of {_plural(_items(schema))}" if schema.get("type") == "array" else ""


def of_entries(schema: Schema) -> Schema:
    """Return the schema of each entry of a list or matrix, or that of a single value."""
    return of_entries(_items(schema)) if schema.get("type") == "array" else schema


def slider_range(schema: Schema, values: Array) -> SliderRange:
    """Return a range around some values that keeps within their limits."""
    bounds, reach = _bounds(schema), _SLIDER_MULTIPLE * float(abs(values).max()) or 1
    step = 10.0 ** math.floor(math.log10(reach / 30))
    if schema["type"] == "integer":
        step = max(schema.get("multiple_of", 1), int(step))
    start = -reach if values.min() < 0 else 0
    start = max(start, bounds.get("at least", start), bounds.get("above", -math.inf) + step)
    end = min(reach, bounds.get("at most", reach), bounds.get("below", math.inf) - step)
    start = math.ceil(round(start / step, 6)) * step  # so that its stops are round numbers
    return SliderRange(start, max(end, start + step), step)


def _items(schema: Schema) -> Schema:
    return schema.get("items") or schema.get("prefixItems", [{}])[0]


def _plural(schema: Schema) -> str:
    if schema.get("type") == "array":
        return f"lists of {_plural(_items(schema))}"
    if "enum" in schema:
        return f"some of {', '.join(map(str, schema['enum']))}"
    return f"{_KINDS.get(schema.get('type', ''), 'value')}s{_bounds_in_words(schema)}"


def _bounds(schema: Schema) -> dict[str, float]:
    return {word: schema[key] for word, keys in _BOUNDS.items() for key in keys if key in schema}


def _bounds_in_words(schema: Schema) -> str:
    parts = [f"{word} {bound:,.12g}" for word, bound in _bounds(schema).items()]
    parts += [f"divisible by {schema['multiple_of']}"] if "multiple_of" in schema else []
    text = " and ".join(parts)
    return f" of {text}" if text.startswith("at ") else f" {text}".rstrip()
