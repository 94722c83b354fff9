"""The reference data shipped with this version, and a summary of how a build matches them."""

import csv
import math
import textwrap
from pathlib import Path

RECORD = Path(__file__).with_name("recorded")  # `make record` copies figures/*/*.csv here
OUTCOMES = RECORD / "outcomes.csv"  # and the outcome of each claim
TOLERANCE = 1e-4  # as a fraction of a panel's data range; a tenth of a pixel or less
MATCHES, DIFFERS, EDITED, UNRECORDED = "matches", "differs", "edited", "not recorded"


def recorded_file(paper: str, figure: str) -> Path:
    """Return the path of a figure's recorded data, which may not exist."""
    return RECORD / paper / f"{figure}.csv"


def recorded_outcomes() -> dict[str, str]:
    """Return each claim's outcome with the default parameters, by its id."""
    with OUTCOMES.open(encoding="utf-8", newline="") as file:
        return {row["id"]: row["outcome"] for row in csv.DictReader(file)}


def describe_match(table: Path) -> list[str]:
    """Return the lines that summarise results/audit/recorded.csv."""
    with table.open(encoding="utf-8", newline="") as file:
        rows = {f"{row['paper']}_{row['figure']}": row for row in csv.DictReader(file)}

    def having(status: str) -> list[str]:
        return [name for name, row in rows.items() if row["status"] == status]

    matching, compared = len(having(MATCHES)), len(having(MATCHES) + having(DIFFERS))
    within = f"to within {TOLERANCE:.2%} of each panel's range"
    lines = [f"{matching} of {compared} figures match the recorded data, {within}."]
    for name in having(DIFFERS):
        size, where = float(rows[name]["difference"]), rows[name]["where"]
        amount = f" by {100 * size:.2g}% of the range" if math.isfinite(size) else ""
        lines.append(f"  {name} differs{amount}: {where}")
    for status, reason in (
        (EDITED, "their parameters were edited"),
        (UNRECORDED, "they have no recorded data"),
    ):
        if names := having(status):
            lines += textwrap.wrap(f"Not compared, as {reason}: {', '.join(names)}.", 100)
    return lines
