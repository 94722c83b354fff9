"""The summary at the end of a build: rebuilt figures, changed verdicts and the report's path."""

import csv
import json
import textwrap
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from patchselect.audit._recorded import describe_match
from patchselect.core._output import write_if_changed
from patchselect.pipeline.receipts import PlannedJob, Receipt

_LAST_VERDICTS = Path("results/.receipts/verdicts.json")


def build_summary(jobs: Mapping[str, PlannedJob], started: float) -> list[str]:
    """Return the summary of a build that needed these jobs, from the receipts that they now have.

    Snakemake also counts a job as finished under --touch, when it has made nothing.
    """
    receipts = [receipt for job in jobs.values() if (receipt := Receipt.read(job.receipt))]
    needed = [Path(file) for receipt in receipts for file in receipt.outputs]
    made = [Path(file) for each in receipts if each.finished > started for file in each.outputs]
    drawn = sorted(f"{file.parent.name}_{file.stem}" for file in made if file.suffix == ".pdf")
    lines = textwrap.wrap(f"Remade: {', '.join(drawn) or 'no figure'}.", 100)

    reasons = {name: job.why_out_of_date() for name, job in jobs.items()}
    if left := [f"  {name}: {reason}" for name, reason in reasons.items() if reason]:
        more = [f"  and {len(left) - 5} more"] if len(left) > 5 else []
        return [*lines, "Still out of date (the next build will remake these):", *left[:5], *more]

    if audits := [file for file in needed if file.name == "audit.json"]:
        lines += _changed_verdicts(audits)
    lines += [_count_comparisons(file) for file in made if file.name == "published.csv"]
    pages = [f"Report: {file}" for file in needed if file.suffix == ".html"]
    lines += pages or ["The report was not requested. Build the target `audit` to update it."]
    matches = [describe_match(file) for file in needed if file.name == "recorded.csv"]
    return lines + [line for match in matches for line in match]


def _count_comparisons(table: Path) -> str:
    with table.open(encoding="utf-8-sig", newline="") as rows:
        counts = Counter(row["verdict"] for row in csv.DictReader(rows))
    verdicts = ", ".join(f"{verdict}: {count}" for verdict, count in sorted(counts.items()))
    return f"Digitised series: {verdicts or 'none'}."


def _changed_verdicts(audits: list[Path]) -> list[str]:
    """Compare the verdicts with those of the last build, and store them for the next."""
    before: dict[str, str] = {}
    with suppress(OSError, ValueError):
        before = json.loads(_LAST_VERDICTS.read_text())
    rows = [row for file in audits for row in json.loads(file.read_text())["claims"]]
    now = {row["id"]: row["verdict"] for row in rows}
    with suppress(OSError):
        write_if_changed(_LAST_VERDICTS, json.dumps(before | now))
    if not set(before) & set(now):
        return [f"Claims judged: {len(now)}. There is no earlier build to compare with."]
    moved = [
        f"  {name}: {before[name]} -> {verdict}"
        for name, verdict in now.items()
        if before.get(name, verdict) != verdict
    ]
    return [f"Verdicts changed since the last build: {len(moved) or 'none'}.", *moved]
