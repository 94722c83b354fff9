"""A paper's main conclusions, whose status follows from the verdicts of the claims behind them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from patchselect.audit.verdicts import (
    CONCLUSION,
    DOES_NOT_HOLD,
    HOLDS,
    INCONCLUSIVE,
    NOT_REPRODUCED,
    NOT_TESTED,
    QUALIFIED,
    REPRODUCED,
)

Row = dict[str, Any]  # a row of the audit table


@dataclass(frozen=True)
class Conclusion:
    """One of a paper's main conclusions. Claims are referred to by their function names.

    Parameters
    ----------
    says
        The conclusion in our own words, as a self-contained sentence.
    needs
        The claims that it depends on. The conclusion does not hold if any of them is not
        reproduced, and is not tested if the list is empty.
    qualified_by
        Claims that qualify the conclusion unless their verdict is "reproduced". Each maps to a
        sentence that states the qualification.
    untested_because
        The reason, if no claim tests the conclusion.
    """

    says: str
    needs: Sequence[str] = ()
    qualified_by: Mapping[str, str] = field(default_factory=dict)
    untested_because: str = ""

    @property
    def claims(self) -> list[str]:
        """The names of all the claims that affect this conclusion."""
        return list(dict.fromkeys([*self.needs, *self.qualified_by]))

    def status(self, rows: Mapping[str, Row]) -> tuple[str, str]:
        """Return the status and its reason or qualification, given the claims' rows by name."""
        needed = [rows[name] for name in self.needs]
        if any(
            rows[name]["edited"] and rows[name]["verdict"] == INCONCLUSIVE for name in self.claims
        ):
            return NOT_TESTED, "It is not judged, because parameters were edited."
        if failed := [row for row in needed if row["verdict"] == NOT_REPRODUCED]:
            return DOES_NOT_HOLD, " ".join(row["finding"] or row["gap"] for row in failed)
        undecided = [row["claim"] for row in needed if row["verdict"] == INCONCLUSIVE]
        if len(undecided) == len(needed):
            return NOT_TESTED, self.untested_because or "No claim that it depends on was decided."
        limits = [
            text for name, text in self.qualified_by.items() if rows[name]["verdict"] != REPRODUCED
        ]
        limits += [f"This part is undecided: {claim}" for claim in undecided]
        return (QUALIFIED, " ".join(dict.fromkeys(limits))) if limits else (HOLDS, "")


def judge_conclusions(
    paper: str, conclusions: Sequence[Conclusion], claims: list[Row]
) -> list[Row]:
    """Return a row for each conclusion."""
    rows = {row["id"].removeprefix(f"{paper}."): row for row in claims}
    return [
        {
            "paper": paper,
            "conclusion": conclusion.says,
            **dict(zip(("status", "qualification"), conclusion.status(rows), strict=True)),
            "claims": " ".join(rows[name]["id"] for name in conclusion.claims),
        }
        for conclusion in conclusions
    ]


def with_final_weight(row: Row, conclusions: Sequence[Conclusion]) -> Row:
    """Return a claim's row, with its weight raised to "conclusion" if it changes one."""
    name = row["id"].partition(".")[2]
    refutes = row["verdict"] == NOT_REPRODUCED and any(name in each.needs for each in conclusions)
    narrows = row["weight"] and any(name in each.qualified_by for each in conclusions)
    return row | {"weight": CONCLUSION} if refutes or narrows else row
