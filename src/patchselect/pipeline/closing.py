"""The last words of a build: what was remade, which verdicts moved, and where the report is."""

import csv
import json
import textwrap
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from patchselect.files.output import write_if_changed
from patchselect.pipeline.console import Step
from patchselect.pipeline.steering import Steering


def closing_words(steering: Steering, finished: Sequence[Step]) -> list[str]:
    """Return the lines, and remember the verdicts for the next build."""
    made = [Path(file) for step in finished for file in step.outputs]
    drawn = sorted(f"{file.parent.name}_{file.stem}" for file in made if file.suffix == ".pdf")
    lines = []
    if made:
        lines += textwrap.wrap(f"Remade: {', '.join(drawn) or 'no figure'}.", 100)
    needed = [Path(job.output) for job in steering.jobs.values() if Path(job.output).exists()]
    audits = [file for file in needed if file.name == "audit.json"]
    if audits:
        lines += _moved(audits, steering.folder / "verdicts.json")
    lines += [_tally(file) for file in made if file.name == "published.csv"]
    pages = [f"Report: {file}" for file in needed if file.suffix == ".html"]
    return lines + (pages or ["The report was not asked for. The target `audit` updates it."])


def _tally(comparisons: Path) -> str:
    with comparisons.open(encoding="utf-8-sig", newline="") as rows:
        counts = Counter(row["verdict"] for row in csv.DictReader(rows))
    verdicts = ", ".join(f"{verdict}: {count}" for verdict, count in sorted(counts.items()))
    return f"Digitised series: {verdicts or 'none'}."


def _moved(audits: list[Path], memory: Path) -> list[str]:
    before: dict[str, str] = {}
    with suppress(OSError, ValueError):
        before = json.loads(memory.read_text())
    rows = [row for file in audits for row in json.loads(file.read_text())["claims"]]
    now = {row["id"]: row["verdict"] for row in rows}
    with suppress(OSError):
        write_if_changed(memory, json.dumps(before | now))
    if not set(before) & set(now):
        return [f"Judged {len(now)} claims. There is no earlier build to compare with."]
    moved = [
        f"  {name}: {before[name]} -> {verdict}"
        for name, verdict in now.items()
        if before.get(name, verdict) != verdict
    ]
    return [f"Verdicts moved since the last build: {len(moved) or 'none'}.", *moved]
