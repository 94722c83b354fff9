"""Finding a figure's second implementation, and storing what a slow one yields."""

import json
from importlib import import_module
from pathlib import Path

from tests.independent import expected as forms


def program_of(folder):
    return import_module(f"tests.independent.{folder.paper}.{folder.name}")


def has_program(folder):
    return (Path(__file__).parent / folder.paper / f"{folder.name}.py").is_file()


def is_slow(program):
    return getattr(program, "SLOW", False)


def expectations(program):
    if not is_slow(program):
        return list(program.expected())
    stored = map(json.loads, _stored_file(program).read_text("utf-8").splitlines())
    return [getattr(forms, form)(*fields) for form, *fields in stored]


def store(program):
    rows = [json.dumps([type(each).__name__, *each], default=float) for each in program.expected()]
    _stored_file(program).write_text("\n".join(rows) + "\n", "utf-8")


def _stored_file(program):
    return Path(program.__file__).with_suffix(".jsonl")
