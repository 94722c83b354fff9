"""The source data that come with this version, and what a build says of its match with them."""

import csv
import math
import textwrap
from pathlib import Path

RECORD = Path(__file__).with_name("recorded")  # `make record` copies figures/*/*.csv here
TOLERANCE = 1e-4  # of the range of a panel's data, which is a tenth of a pixel or less
MATCHES, DIFFERS, EDITED, UNRECORDED = "matches", "differs", "edited", "not recorded"


def recorded_file(paper: str, figure: str) -> Path:
    """Return where a figure's recorded data would be."""
    return RECORD / paper / f"{figure}.csv"


def describe_match(table: Path) -> list[str]:
    """Return the lines that sum up results/audit/recorded.csv."""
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
        (UNRECORDED, "we have no record"),
    ):
        if names := having(status):
            lines += textwrap.wrap(f"Not compared, as {reason}: {', '.join(names)}.", 100)
    return lines
