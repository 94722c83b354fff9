"""Loading the config: the default values, then config/, then the command line's overrides."""

import json
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from patchselect.audit.parameters import Section, ours
from patchselect.core import limits
from patchselect.core._output import write_if_changed
from patchselect.core.errors import InputError, suggest
from patchselect.files._documents import read_yaml
from patchselect.files.schema import Positive, Whole, validate
from patchselect.papers.catalogue import papers

Layer = tuple[object, Mapping[str, Any]]  # a source of settings, and its values
Config = dict[str, dict[str, Section]]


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


def folder_layers(*folders: Path) -> list[Layer]:
    """Read every YAML file in the folders; later folders override earlier ones."""
    layers: list[Layer] = []
    distinct = {folder.resolve(): folder for folder in folders}  # in a checkout, two are the same
    for folder in distinct.values():
        setters: dict[str, Path] = {}
        for path in sorted([*folder.glob("[!.]*.yaml"), *folder.glob("[!.]*.yml")]):
            document = read_yaml(path)
            layers.append((path, document))
            for key in document:
                if setters.setdefault(key, path) != path:
                    raise InputError(f"{path}: {key} is also set in {setters[key]}; keep one")
    return layers


def build_layers(root: Path, folder: Path, files: Iterable[Path]) -> list[Layer]:
    """Read config/ beside the Snakefile, then config/ in the working folder, then further files."""
    layers = folder_layers(root / "config", folder / "config")
    return layers + [(file, read_yaml(file)) for file in files]


def module_layers(root: Path, given: Mapping[str, Any]) -> list[Layer]:
    """Read config/ beside the Snakefile, then what an importing workflow passes as `config:`.

    That may be its whole config, so keys are ignored unless they resemble ours.
    """
    meant = {k: v for k, v in given.items() if get_close_matches(str(k), schemas(), cutoff=0.8)}
    return [*folder_layers(root / "config"), ("the module's config", meant)]


def load(layers: Iterable[Layer] = ()) -> Config:
    """Merge the layers key by key, later over earlier, and validate every section."""
    models = schemas()
    merged = {
        top: {
            name: {k: p.value for k, p in model.declared().items()} for name, model in own.items()
        }
        for top, own in models.items()
    }
    sources: dict[tuple[Any, ...], object] = {}  # the last source to set each section and key
    for source, layer in layers:
        for top, sections in _entries(source, (), layer, models):
            for name, values in _entries(source, (top,), sections, models[top]):
                section = merged[top][name]
                for key, value in _entries(source, (top, name), values, section):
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


def save_edits(config: Config, path: Path) -> None:
    """Store the values that differ from the default ones, as one layer in JSON."""
    layer: dict[str, Any] = {}
    for top, sections in config.items():
        for name, section in sections.items():
            if edited := set(section.edited()):
                layer.setdefault(top, {})[name] = section.model_dump(include=edited)
    write_if_changed(path, json.dumps(layer))


def default_files() -> dict[Path, str]:
    """Return the files of config/ as they are with the default values."""
    return {Path("config", f"{name}.yaml"): as_yaml(name) for name in schemas()}


def as_yaml(top: str) -> str:
    """Return the config file that holds the default values under one top-level key."""
    lines = [f"# {papers()[top].citation}"] if top in papers() else []
    lines += ["# Each value is marked [paper] or [our choice]. README.md says how to change one."]
    lines += [f"{top}:"]
    for name, model in schemas()[top].items():
        if not model.declared():
            continue
        lines += ["", f"  # {str(model.__doc__).splitlines()[0]}", f"  {name}:"]
        for key, parameter in model.declared().items():
            entry = f"    {key}: {flow(parameter.value)}"
            lines.append(f"{entry:<44}  # [{parameter.origin}] {parameter.meaning}")
    return "\n".join(lines) + "\n"


def flow(value: Any) -> str:
    """Write a value as it would be typed in YAML."""
    return json.dumps(value).replace('"', "").replace(", scale: linear", "")
