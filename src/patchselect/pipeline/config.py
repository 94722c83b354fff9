"""Loading the config: the default values, then config/, then the command line's overrides."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from itertools import chain
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import Field

from patchselect.audit.parameters import Section, ours
from patchselect.core import limits
from patchselect.core._output import write_if_changed
from patchselect.core.errors import InputError, suggest
from patchselect.files._documents import flow, read_yaml
from patchselect.files._text import decode
from patchselect.files.schema import Positive, Whole, validate
from patchselect.papers.catalogue import papers

Layer = tuple[object, Mapping[str, Any]]  # a source of settings, and its values
Config = dict[str, dict[str, Section]]
USER = "user"  # the top-level key under which users keep values for their own rules


class Seeds(Section):
    """Whether a verdict survives repeating its simulation with other random numbers."""

    count: Annotated[Whole, Field(ge=1, le=limits.SEEDS)] = ours(
        100, "times that each random simulation is repeated, each with its own seed"
    )


class Comparison(Section):
    """How our figures are compared with points digitised from the papers."""

    digitising_error: Annotated[Positive, Field(le=0.5)] = ours(
        0.02,
        "error allowed in reading a point off a printed figure, as a fraction of an axis's length",
    )


def schemas() -> dict[str, dict[str, type[Section]]]:
    """Return every section's model, by top-level key."""
    own = {
        name: {section: folder.parameters for section, folder in paper.sections.items()}
        for name, paper in papers().items()
    }
    return own | {"robustness": {"seeds": Seeds}, "published": {"comparison": Comparison}}


def folder_layers(*folders: Path, has_others: bool = False) -> list[Layer]:
    """Read every YAML file in the folders; later folders override earlier ones.

    If they may hold another workflow's files too, only those with one of our keys are read.
    """
    layers: list[Layer] = []
    distinct = {folder.resolve(): folder for folder in folders}  # in a checkout, two are the same
    for folder in distinct.values():
        setters: dict[str, Path] = {}
        paths = sorted([*folder.glob("[!.]*.yaml"), *folder.glob("[!.]*.yml")])
        for path, document in file_layers(_meant_for_us(paths) if has_others else paths):
            layers.append((path, document))
            for key in document.keys() - {USER}:
                if setters.setdefault(key, path) != path:
                    raise InputError(f"{path}: {key} is also set in {setters[key]}; keep one")
    return layers


def _meant_for_us(paths: Iterable[Path]) -> list[Path]:
    keys = re.compile(rf"^({'|'.join([*schemas(), USER])}) *:".encode(), re.MULTILINE)
    return [path for path in paths if path.stem in schemas() or keys.search(path.read_bytes())]


def file_layers(files: Iterable[Path]) -> list[tuple[Path, dict[str, Any]]]:
    """Read config files."""
    return [(file, read_yaml(file)) for file in files]


def build_layers(root: Path, folder: Path, files: Iterable[Path]) -> list[Layer]:
    """Read config/ beside the Snakefile, then config/ in the working folder, then further files."""
    return [*folder_layers(root / "config", folder / "config"), *file_layers(files)]


def ours_only(layer: Layer) -> Layer:
    """Return what is meant for us in another workflow's config: the keys that resemble ours."""
    source, values = layer
    known = [*schemas()]
    meant = [k for k in values if k == USER or get_close_matches(str(k), known, cutoff=0.8)]
    return source, {key: values[key] for key in meant}


def load(layers: Iterable[Layer] = ()) -> Config:
    """Merge the layers key by key, later over earlier, and validate every section."""
    models = schemas()
    merged = {
        top: {
            name: {k: p.value for k, p in model.declared().items()} for name, model in own.items()
        }
        for top, own in models.items()
    }
    # Keys are checked from the last layer back, since Snakemake's `config` repeats the later ones.
    checked = [list(_settings(*layer, models)) for layer in reversed(list(layers))]
    sources: dict[tuple[Any, ...], object] = {}  # the last source to set each section and key
    for source, top, name, key, value in chain.from_iterable(reversed(checked)):
        section = merged[top][name]
        both_spans = isinstance(value, Mapping) and isinstance(section[key], Mapping)
        section[key] = {**section[key], **value} if both_spans else value
        sources[top, name] = sources[top, name, key] = source
    return {
        top: {
            name: validate(
                model, merged[top][name], lambda at: sources.get(at[:3], "params.py"), top, name
            )
            for name, model in own.items()
        }
        for top, own in models.items()
    }


def _settings(
    source: object, layer: Mapping[str, Any], models: dict[str, dict[str, type[Section]]]
) -> Iterator[tuple[object, str, str, str, Any]]:
    """Yield each value in a layer with its source and its three keys."""
    for top, sections in _entries(source, (), layer, {**models, USER: None}):
        for name, values in (
            _entries(source, (top,), sections, models[top]) if top in models else ()
        ):
            for key, value in _entries(source, (top, name), values, models[top][name].model_fields):
                yield source, top, name, key, value


def _entries(
    source: object, place: tuple[str, ...], given: Any, allowed: Mapping[str, Any]
) -> Iterable[tuple[str, Any]]:
    """Return the items of the mapping at one place in a layer, and reject any unknown key."""
    if not isinstance(given, Mapping) or (place and not given):
        raise InputError(
            f"{source}: {'.'.join(place)}: found {given!r}; expected some of {', '.join(allowed)}"
        )
    for key in given:
        if key not in allowed:
            problem = f"unknown key; {suggest(str(key), allowed)}"
            problem += "" if place else f". Keys of your own go under `{USER}`"
            paper = papers().get(place[0]) if len(place) == 1 else None
            if paper and key in paper.figures:
                problem = f"this figure is set by {place[0]}.{paper.figures[key].section.name}"
            raise InputError(f"{source}: {'.'.join([*place, str(key)])}: {problem}")
    return given.items()


def overrides(layers: Iterable[Layer], config: Config) -> list[str]:
    """Return a note on each value that a file in config/ sets in place of that in params.py.

    Without it, the author of a figure could edit params.py and not see why nothing changes.
    """
    notes = []
    for source, layer in layers:
        if not (isinstance(source, Path) and source.parent.name == "config"):
            continue
        settings = [
            (f"{top}.{name}.{key}", config[top][name], key, value)
            for top in layer.keys() & papers()
            for name, values in layer[top].items()
            for key, value in values.items()
        ]
        notes += [
            f"Note: config/{source.name} sets {place} to {flow(value)}, "
            f"in place of {flow(section.declared()[key].value)} in params.py."
            for place, section, key, value in settings
            if key in section.edited() and _differs(section, key, value)
        ]
    advice = (
        "To use the values in params.py, delete those lines, or run `make config` in a checkout."
    )
    return [*notes, advice] if notes else []


def _differs(section: Section, key: str, value: Any) -> bool:
    """Return whether a value for a key is not the default one."""
    try:
        return key in section.model_validate({key: value}).edited()
    except ValueError:  # valid only together with other edits
        return True


def as_plain(config: Config) -> dict[str, Any]:
    """Return every validated value, as nested dicts and lists."""
    return {
        top: {name: section.model_dump(mode="json") for name, section in sections.items()}
        for top, sections in config.items()
    }


def users_values(layers: Iterable[Layer]) -> Iterator[Any]:
    """Yield what each layer has under `user`. In a file, YAML's own rules give the types."""
    for source, layer in layers:
        if USER in layer and isinstance(source, Path):
            yield {USER: yaml.safe_load(decode(source.read_bytes(), source))[USER]}
        elif USER in layer:
            yield {USER: layer[USER]}


def changed_since(now: Mapping[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
    """Return the parts of nested dicts that are new or different."""
    return {
        key: changed_since(value, before[key])
        if isinstance(value, Mapping) and isinstance(before.get(key), Mapping)
        else value
        for key, value in now.items()
        if key not in before or value != before[key]
    }


def save_edits(config: Config, users: Any, path: Path) -> None:
    """Store the values that differ from the defaults, and the user's own, as one layer in JSON."""
    layer: dict[str, Any] = {USER: users}
    for top, sections in config.items():
        for name, section in sections.items():
            if edited := set(section.edited()):
                layer.setdefault(top, {})[name] = section.model_dump(include=edited)
    write_if_changed(path, json.dumps(layer, default=str))


def default_files() -> dict[Path, str]:
    """Return the files of config/ as they are with the default values."""
    with_values = [top for top, own in schemas().items() if any(m.declared() for m in own.values())]
    return {Path("config", f"{name}.yaml"): as_yaml(name) for name in with_values}


def as_yaml(top: str) -> str:
    """Return the config file that holds the default values under one top-level key."""
    lines = [f"# {' '.join(papers()[top].citation.split())}"] if top in papers() else []
    lines += ["# Each value is marked [paper] or [our choice]. README.md says how to change one."]
    lines += [f"{top}:"]
    for name, model in schemas()[top].items():
        if not model.declared():
            continue
        lines += ["", f"  # {str(model.__doc__).splitlines()[0]}", f"  {name}:"]
        for key, parameter in model.declared().items():
            entry = f"    {key}: {flow(parameter.value)}"
            lines.append(
                f"{entry:<44}  # [{parameter.origin}] {' '.join(parameter.meaning.split())}"
            )
    return "\n".join(lines) + "\n"
