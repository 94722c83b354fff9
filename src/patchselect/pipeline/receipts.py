"""Receipts: files of hashes that record what each job's outputs were made from.

Snakemake reruns a job whose params have changed, but only while .snakemake/ keeps its metadata. It
never notices an output that has been replaced, or a file that a job read without declaring it. A
receipt covers those cases.
"""

import json
import os
import time
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Self

from patchselect.core._code_hash import short_hash


@dataclass(frozen=True)
class Receipt:
    """The hashes of a job's params, inputs and outputs, by name."""

    params: dict[str, str]
    inputs: dict[str, str]  # including the files that it read without declaring them
    outputs: dict[str, str]
    edited: list[str]  # source files edited after the build was planned, before the job ended
    finished: float = field(default_factory=time.time)
    # These two serve only to say what has changed.
    values: dict[str, Any] = field(default_factory=dict)  # of the params
    sources: dict[str, str] = field(default_factory=dict)  # the hash of each file behind `code`

    @classmethod
    def read(cls, path: Path) -> Self | None:
        """Return the receipt in a file, or None if that is missing or damaged."""
        try:
            return cls(**json.loads(path.read_text()))
        except (OSError, ValueError, TypeError):
            return None

    def to_json(self) -> str:
        return json.dumps(asdict(self))


class Changes(NamedTuple):
    """How a job differs from its receipt."""

    receipt: Receipt
    params: list[str]  # the names of those that have changed
    files: list[str]  # the inputs and outputs that have changed

    @property
    def is_current(self) -> bool:
        return not (self.params or self.files or self.receipt.edited)


class PlannedJob(NamedTuple):
    """A job that a build needs."""

    name: str
    figure: str  # the figure or section that it works on, or "" if there is none
    receipt: Path
    params: dict[str, Any]
    sources: dict[str, str]

    def changes(self) -> Changes | None:
        """Compare the job with its receipt. Return None if it has none."""
        if not (receipt := Receipt.read(self.receipt)):
            return None
        params, files = hash_each(self.params), receipt.inputs | receipt.outputs
        return Changes(
            receipt,
            [name for name in params if params[name] != receipt.params.get(name)],
            [name for name in files if files[name] != file_hash(Path(name))],
        )


def reset_future_mtimes(files: Iterable[Path]) -> None:
    """Reset future modification times, as Snakemake rejects an output older than its input."""
    for file in files:
        if file.stat().st_mtime > time.time():
            os.utime(file)


def hash_each(params: Mapping[str, Any]) -> dict[str, str]:
    """Return a hash of each of a rule's params."""
    return {name: short_hash(json.dumps(value).encode()) for name, value in params.items()}


def file_hash(path: Path) -> str:
    """Return the hash of a file or of a folder's list of names, or else "missing"."""
    if path.is_dir():
        names = sorted(set(os.listdir(path)) - {"__pycache__", ".snakemake_timestamp"})  # noqa: PTH208
        return short_hash(ascii(names).encode())
    return short_hash(path.read_bytes()) if path.is_file() else "missing"
