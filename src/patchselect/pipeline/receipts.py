"""The record of which spec made each output, from which a job is known to be out of date.

Before a job runs, its spec is written: what it is told, and marks of all that its outputs depend
on. The job leaves a receipt with those marks and a hash of each output. Neither file times nor
Snakemake's own records can then make an old result pass as current.
"""

import json
import os
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from patchselect.core.code_hash import digest
from patchselect.core.errors import InputError
from patchselect.files.output import write_all, write_if_changed

Outputs = Mapping[Path, bytes | str]


@dataclass(frozen=True)
class Job:
    """One job of a workflow, with all that its outputs depend on."""

    name: str  # such as "plot/coess/fig3"
    output: str  # any one of its files
    told: Mapping[str, Any]  # the first argument of the job's `make`
    code: str  # a fingerprint of the source that it runs
    versions: Mapping[str, str]
    after: "list[Job]" = field(default_factory=list)  # the jobs whose outputs it reads

    @cached_property
    def marks(self) -> dict[str, str]:
        """A hash of each thing that the outputs depend on, under the name that users are told."""
        inputs = [job.marks for job in self.after]
        parts = {"parameters": self.told, "library versions": self.versions, "inputs": inputs}
        hashed = {name: digest(json.dumps(part).encode()) for name, part in parts.items()}
        return {"code": self.code} | hashed


@dataclass(frozen=True)
class Entry:
    """A job's spec file, and the receipt beside it."""

    spec: Path

    @property
    def receipt(self) -> Path:
        return self.spec.with_suffix(".receipt")

    def read(self) -> dict[str, Any]:
        return json.loads(self.spec.read_text())

    def assign(self, job: Job) -> None:
        """Write the spec. From here on, a job that was started with another cannot deliver."""
        write_if_changed(self.spec, json.dumps({"marks": job.marks, "told": job.told}))
        for path in map(Path, self._delivered().get("outputs", ())):
            if path.exists() and path.stat().st_mtime > time.time() + 1:
                os.utime(path)  # Snakemake refuses to make anything from a file of the future

    def deliver(self, spec: Mapping[str, Any], outputs: Outputs) -> None:
        """Write a job's outputs and their receipt, unless the job has been superseded."""
        if self.read() != spec:
            raise InputError("a later build has other values, so this job's result is discarded")
        raw = {path: _as_bytes(content) for path, content in outputs.items()}
        hashes = {str(path): digest(content) for path, content in raw.items()}
        changed = {path: raw[path] for path in raw if _hash(path) != hashes[str(path)]}
        receipt = json.dumps({"marks": spec["marks"], "outputs": hashes})
        write_all({**changed, self.receipt: receipt})

    def is_delivered(self) -> bool:
        """Return whether the job has run with the spec as it stands."""
        return self.spec.exists() and self._delivered().get("marks") == self.read()["marks"]

    def why_stale(self, job: Job) -> str | None:
        """Return why the job must run, or None if its outputs are what it would make."""
        delivered = self._delivered()
        if not delivered:
            return "it has not been made"
        for name, mark in job.marks.items():
            if delivered["marks"].get(name) != mark:
                return f"its {name} changed"
        for path, made in delivered["outputs"].items():
            if _hash(Path(path)) != made:
                return f"{path} is not the file that it made"
        return None

    def _delivered(self) -> dict[str, Any]:
        try:
            return json.loads(self.receipt.read_text())
        except (OSError, ValueError):
            return {}


def _as_bytes(content: bytes | str) -> bytes:
    return content.encode() if isinstance(content, str) else content


def _hash(path: Path) -> str | None:
    return digest(path.read_bytes()) if path.is_file() else None
