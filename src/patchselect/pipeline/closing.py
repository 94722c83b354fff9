"""The summary at the end of a build: rebuilt figures, changed outcomes and the report's path."""

import csv
import json
import textwrap
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from patchselect.audit._recorded import describe_match
from patchselect.audit.verdicts import CONSISTENCY
from patchselect.core._output import write_if_changed
from patchselect.pipeline.causes import out_of_date
from patchselect.pipeline.receipts import PlannedJob, Receipt

_LAST_OUTCOMES = Path("results/.receipts/outcomes.json")
_MOST_LINES = 5


def build_summary(jobs: Collection[PlannedJob], started: float) -> list[str]:
    """Return the summary of a build that needed these jobs, from the receipts that they now have.

    Snakemake also counts a job as finished under --touch, when it has made nothing.
    """
    receipts = [receipt for job in jobs if (receipt := Receipt.read(job.receipt))]
    needed = [Path(file) for receipt in receipts for file in receipt.outputs]
    made = [Path(file) for each in receipts if each.finished > started for file in each.outputs]
    drawn = sorted(f"{file.parent.name}_{file.stem}" for file in made if file.suffix == ".pdf")
    lines = textwrap.wrap(f"Remade: {', '.join(drawn) or 'no figure'}.", 100)

    if left := out_of_date((job, job.changes()) for job in jobs):
        more = [f"  and {len(left) - _MOST_LINES} more"] if len(left) > _MOST_LINES else []
        heading = "Still out of date (the next build will remake these):"
        return [*lines, heading, *left[:_MOST_LINES], *more]

    if audits := [file for file in needed if file.name == "audit.json"]:
        lines += _changed_outcomes(audits)
    lines += [_count_comparisons(file) for file in made if file.name == "published.csv"]
    lines += reports(jobs) or [
        "The report was not requested. Build the target `audit` to update it."
    ]
    matches = [describe_match(file) for file in needed if file.name == "recorded.csv"]
    return lines + [line for match in matches for line in match]


def reports(jobs: Collection[PlannedJob]) -> list[str]:
    """Return a line with the path of each page that these jobs have made."""
    receipts = [receipt for job in jobs if (receipt := Receipt.read(job.receipt))]
    pages = [Path(file) for each in receipts for file in each.outputs if file.endswith(".html")]
    # A paper's own report is part of the whole one, which is in the folder above it.
    return [f"Report: {page}" for page in pages if page.parent.parent / page.name not in pages]


def _count_comparisons(table: Path) -> str:
    with table.open(encoding="utf-8-sig", newline="") as rows:
        counts = Counter(row["verdict"] for row in csv.DictReader(rows))
    verdicts = ", ".join(f"{verdict}: {count}" for verdict, count in sorted(counts.items()))
    return f"Digitised series: {verdicts or 'none'}."


def _changed_outcomes(audits: list[Path]) -> list[str]:
    """Compare the claims with those of the last build, and store them for the next."""
    before: dict[str, list[str]] = {}
    with suppress(OSError, ValueError):
        before = json.loads(_LAST_OUTCOMES.read_text())
    rows = {row["id"]: row for file in audits for row in json.loads(file.read_text())["claims"]}
    now = {name: [row["outcome"], row["verdict"]] for name, row in rows.items()}
    with suppress(OSError):
        write_if_changed(_LAST_OUTCOMES, json.dumps(before | now))
    if not (known := [name for name in now if name in before]):
        checks = sum(row["evidence"] == CONSISTENCY for row in rows.values())
        judged = f"{len(now) - checks}{f' (and consistency checks: {checks})' if checks else ''}"
        return [f"Claims judged: {judged}. There is no earlier build to compare with."]
    changed = [name for name in known if now[name][0] != before[name][0]]
    lines = [f"Claims whose outcome changed since the last build: {len(changed) or 'none'}."]
    for name in changed:
        values = "With the edited values it" if rows[name]["edited"] else "It now"
        sentence = f"{rows[name]['claim']} {values} {now[name][0]}. ({name})"
        lines += textwrap.wrap(sentence, 100, initial_indent="  ", subsequent_indent="    ")
    others = [name for name in known if name not in changed and now[name] != before[name]]
    moves = Counter((before[name][1], now[name][1]) for name in others)
    if moves:
        listed = ", ".join(f"{count} from {old} to {new}" for (old, new), count in moves.items())
        lines += textwrap.wrap(
            f"Other verdicts that changed, with the same outcome: {listed}.", 100
        )
    return lines
