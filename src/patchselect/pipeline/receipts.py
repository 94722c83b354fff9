"""Receipts: files of hashes that record what each job's outputs were made from.

Snakemake reruns a job whose params have changed, but only while .snakemake/ keeps its records, and
it never notices an output that has been replaced. A receipt covers those cases.
"""

import json
import os
import time
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Self

from patchselect.core._code_hash import short_hash
from patchselect.core._output import write


@dataclass(frozen=True)
class Receipt:
    """The hashes of a job's params, inputs and outputs, by name."""

    params: dict[str, str]
    inputs: dict[str, str]
    outputs: dict[str, str]
    edited: list[str]  # source files edited after the build was planned, before the job ended
    finished: float = field(default_factory=time.time)

    @classmethod
    def read(cls, path: Path) -> Self | None:
        """Return the receipt in a file, or None if that is missing or damaged."""
        try:
            return cls(**json.loads(path.read_text()))
        except (OSError, ValueError, TypeError):
            return None

    def to_json(self) -> str:
        return json.dumps(asdict(self))


class PlannedJob(NamedTuple):
    """A job that a build needs: the file of its receipt, and the hashes of its params."""

    receipt: Path
    params: dict[str, str]

    def why_out_of_date(self) -> str | None:
        """Return why the job must run, or None if its outputs are up to date."""
        receipt = Receipt.read(self.receipt)
        if not receipt:
            return "it has not been made"
        if receipt.edited:
            return f"{receipt.edited[0]} was edited while it was being built"
        for name, value in self.params.items():
            if receipt.params.get(name) != value:
                return f"its {name} changed"
        for path, recorded in (receipt.inputs | receipt.outputs).items():
            if file_hash(Path(path)) != recorded:
                return f"{path} has changed"
        return None


class Stamp:
    """A file that is rewritten whenever Snakemake starts, so that it is newer than every output.

    Giving it to a job as an input forces the job to run. Giving it as an `ancient` input does not.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        write(path, str(time.time_ns()))  # Snakemake ignores a newer file with the same content
        self.written_at = path.stat().st_ctime_ns

    def make_newer_than(self, files: Iterable[Path]) -> None:
        """Keep the stamp newer than these files, even if they are dated in the future."""
        latest = max((file.stat().st_mtime for file in files if file.exists()), default=0)
        if latest >= self._path.stat().st_mtime:
            os.utime(self._path, (latest + 1, latest + 1))


def reset_future_mtimes(files: Iterable[Path]) -> None:
    """Reset future modification times, as Snakemake rejects an output older than its input."""
    for file in files:
        if file.stat().st_mtime > time.time():
            os.utime(file)


def hash_each(params: Mapping[str, Any]) -> dict[str, str]:
    """Return a hash of each of a rule's params."""
    return {name: short_hash(json.dumps(value).encode()) for name, value in params.items()}


def file_hash(path: Path) -> str:
    """Return the hash of a file, or "missing"."""
    return short_hash(path.read_bytes()) if path.is_file() else "missing"
