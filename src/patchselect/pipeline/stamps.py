"""Two files through which a job's receipt can make Snakemake rerun it.

Every job has both as inputs, and both are rewritten whenever Snakemake starts, so they are newer
than every output. A job whose receipt matches marks them as `ancient`, so that they have no effect.
Snakemake also ignores a newer input if its metadata show that the content is the same.
"""

import json
import os
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from patchselect.core._output import write, write_if_changed
from patchselect.pipeline.receipts import Changes, PlannedJob, Receipt

FOLDER = Path(".snakemake/patchselect")
# Its content is new each time, so it always forces a job.
FORCE = "receipt-does-not-match"
# Its content never changes, so it forces a job only if the job's metadata are missing. Otherwise
# Snakemake goes on to compare the params, and gives its own reason.
FORCE_WITHOUT_METADATA = "metadata-are-missing"
STAMPS = (FORCE, FORCE_WITHOUT_METADATA)


class Stamps:
    """The stamps in a folder, as one run of Snakemake uses them."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        write(folder / FORCE, str(time.time_ns()))
        write(folder / FORCE_WITHOUT_METADATA, "")
        self.written_at = (folder / FORCE_WITHOUT_METADATA).stat().st_ctime_ns
        # The modification time of each receipt when Snakemake wrote the metadata of its job. If it
        # has changed, as after --touch or a copy from elsewhere, they may describe another run.
        self._receipt_times: dict[str, int] = {}
        with suppress(OSError, ValueError):
            self._receipt_times = json.loads((folder / "receipts.json").read_text())

    def needed_by(
        self, job: PlannedJob, changes: Changes | None, outputs: list[Path], compares_params: bool
    ) -> str | None:
        """Return the stamp that makes a job run, unless it is current or has nothing to replace."""
        if not changes:
            return FORCE if any(file.exists() for file in outputs) else None
        if changes.is_current:
            return None
        has_metadata = self._receipt_times.get(str(job.receipt)) == job.receipt.stat().st_mtime_ns
        if changes.params and has_metadata and compares_params:
            return FORCE_WITHOUT_METADATA
        return FORCE

    def make_newer_than(self, name: str, files: Iterable[Path]) -> None:
        """Keep a stamp newer than these files, even if they are dated in the future."""
        latest = max((file.stat().st_mtime for file in files if file.exists()), default=0)
        if latest >= (self._folder / name).stat().st_mtime:
            os.utime(self._folder / name, (latest + 1, latest + 1))

    def settle(self) -> None:
        """Call this before jobs run, so that the keys of --cache are the same in every build."""
        write(self._folder / FORCE, "")

    def remember(self, jobs: Iterable[PlannedJob]) -> None:
        """Call this after jobs have run, to note the receipts that they wrote."""
        with suppress(OSError):
            for job in jobs:
                receipt = Receipt.read(job.receipt)
                if receipt and receipt.finished > self.written_at / 1e9:
                    self._receipt_times[str(job.receipt)] = job.receipt.stat().st_mtime_ns
            write_if_changed(self._folder / "receipts.json", json.dumps(self._receipt_times))
