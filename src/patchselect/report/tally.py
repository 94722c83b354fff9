"""Counting verdicts. Consistency checks do not test a paper, so they are counted separately."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from patchselect.audit.verdicts import CONSISTENCY, NOT_REPRODUCED, WEIGHTS

Row = dict[str, Any]


class Tally(NamedTuple):
    """Counts for a set of claims and conclusions."""

    total: int
    verdicts: Counter[str]
    evidence: Counter[str]
    checks: int  # consistency checks, which the counts above exclude
    statuses: Counter[str]  # of the conclusions
    findings: dict[str, list[Row]]  # by weight, with failures before corrections


def tally(claims: Sequence[Row], conclusions: Sequence[Row]) -> Tally:
    """Count rows of the audit. An error that appears in several claims is one finding."""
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
