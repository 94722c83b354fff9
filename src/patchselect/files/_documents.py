"""Parsing YAML. Every scalar stays text until a schema says what it is.

So `1e-6` and "2" can be numbers, while patches called `001` or `no` keep their names.
"""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

from patchselect.core import limits
from patchselect.core.errors import InputError
from patchselect.files._text import decode, read_bytes

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(path: Path) -> dict[str, Any]:
    """Return the file's one mapping, as nested dicts, lists and strings."""
    return parse_yaml(decode(read_bytes(path, limits.YAML_BYTES), path), path)


def parse_yaml(text: str, path: Path | str) -> dict[str, Any]:
    """Return the text's one mapping. Errors name `path` as its source."""
    try:
        document = _Builder(yaml.parse(text, _Loader)).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        assert mark is not None
        line = [*text.split("\n"), ""][mark.line]  # the mark may lie just past the last line
        indent = line.removesuffix(line.lstrip())
        problem = "a tab is used to indent; use spaces" if "\t" in indent else error.problem
        raise InputError(
            f"{path}, line {mark.line + 1}, column {mark.column + 1}: {problem}"
        ) from None
    except yaml.YAMLError as error:
        raise InputError(f"{path}: is not YAML: {str(error).splitlines()[0]}") from None
    if not isinstance(document, dict) or not document:
        raise InputError(f"{path}: expected `key: value` lines, but found none")
    return document


class _Builder:
    """Builds a document from parser events, so that size and depth limits apply as it is read."""

    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}  # each anchor's value and its size
        self.values = 0  # how many there are so far, with aliases expanded

    def document(self) -> Any:
        documents: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if documents:
                    raise _fault(event, "a second document starts here; only one is allowed")
                documents.append(self._value(next(self.events), depth=0))
        return documents[0] if documents else None

    def _value(self, event: Any, depth: int) -> Any:
        if depth > limits.YAML_DEPTH:
            raise _fault(event, f"nesting exceeds the limit of {limits.YAML_DEPTH} levels")
        before = self.values
        self.values += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _fault(event, f"*{event.anchor} is not defined above")
            value, size = self.anchors[event.anchor]
            self.values += size
        elif isinstance(event, yaml.ScalarEvent):
            value = event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(item, depth + 1) for item in self._items()]
        else:
            value = self._mapping(depth + 1)
        if self.values > limits.YAML_VALUES:
            limit = f"{limits.YAML_VALUES:,}"
            raise _fault(
                event, f"expands to {self.values:,} values, which exceeds the limit of {limit}"
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.values - before
        return value

    def _items(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event in self._items():
            key, value = self._value(event, depth), self._value(next(self.events), depth)
            if not isinstance(key, str):
                raise _fault(event, "a key must be plain text")
            if key in mapping:
                raise _fault(event, f"the key {key!r} appears twice")
            if value == "":
                raise _fault(event, f"{key!r} is empty; give it a value or remove it")
            mapping[key] = value
        inherited = mapping.pop("<<", [])
        for parent in inherited if isinstance(inherited, list) else [inherited]:
            if not isinstance(parent, dict):
                raise _fault(event, "<< must refer to a mapping")
            mapping = parent | mapping
        return mapping


def _fault(event: Any, problem: str) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=problem, problem_mark=event.start_mark)


def flow(value: Any) -> str:
    """Write a value on one line, as it would be typed in YAML."""
    if isinstance(value, Mapping):
        shown = (pair for pair in value.items() if pair != ("scale", "linear"))  # a span's default
        return "{" + ", ".join(f"{flow(key)}: {flow(part)}" for key, part in shown) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(flow, value))}]"
    if isinstance(value, str) and re.fullmatch(r"\w([\w ./-]*\w)?", value):
        return value
    return json.dumps(value, default=str, ensure_ascii=False)
