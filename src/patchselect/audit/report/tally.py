"""Counting verdicts. Consistency checks show nothing about a paper, so they are counted apart."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from patchselect.audit.verdicts import CONSISTENCY, NOT_REPRODUCED


class Tally(NamedTuple):
    """What some claims come to."""

    total: int
    verdicts: Counter[str]
    evidence: Counter[str]
    checks: int  # of consistency, which are in none of the above
    failures: list[dict[str, Any]]


def tally(rows: Sequence[dict[str, Any]]) -> Tally:
    """Count rows of the audit."""
    counted = [row for row in rows if row["evidence"] != CONSISTENCY]
    return Tally(
        len(counted),
        Counter(row["verdict"] for row in counted),
        Counter(row["evidence"] for row in counted),
        len(rows) - len(counted),
        [row for row in rows if row["verdict"] == NOT_REPRODUCED],
    )
