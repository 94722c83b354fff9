"""Counting verdicts. Consistency checks show nothing about a paper, so they are counted apart."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from patchselect.audit.verdicts import CONSISTENCY, NOT_REPRODUCED, WEIGHTS

Row = dict[str, Any]


class Tally(NamedTuple):
    """What some claims and conclusions come to."""

    total: int
    verdicts: Counter[str]
    evidence: Counter[str]
    checks: int  # of consistency, which are in none of the above
    statuses: Counter[str]  # of the conclusions
    findings: dict[str, list[Row]]  # the failures and then the corrections of each weight


def tally(claims: Sequence[Row], conclusions: Sequence[Row]) -> Tally:
    """Count rows of the audit. A slip that shows in several claims is one finding."""
    counted = [row for row in claims if row["evidence"] != CONSISTENCY]
    weighty = {row["id"]: row for row in claims if row["weight"]}
    distinct = [
        row | {"repeats": [each for each in weighty.values() if each["same_slip_as"] == name]}
        for name, row in weighty.items()
        if row["same_slip_as"] not in weighty
    ]
    distinct.sort(key=lambda row: row["verdict"] != NOT_REPRODUCED)
    return Tally(
        len(counted),
        Counter(row["verdict"] for row in counted),
        Counter(row["evidence"] for row in counted),
        len(claims) - len(counted),
        Counter(row["status"] for row in conclusions),
        {weight: [row for row in distinct if row["weight"] == weight] for weight in WEIGHTS},
    )
