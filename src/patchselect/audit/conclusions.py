"""A paper's main conclusions, whose status follows from the verdicts of the claims behind them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from patchselect.audit.verdicts import (
    CONCLUSION,
    DOES_NOT_HOLD,
    EXAMPLE,
    HOLDS,
    INCONCLUSIVE,
    NOT_REPRODUCED,
    NOT_TESTED,
    PROOF,
    PROVED,
    QUALIFIED,
    REPRODUCED,
    SEARCH,
    SEARCHED,
    SUPPORT,
)
from patchselect.core.errors import InputError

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
    where
        Where the paper states it, such as "Abstract; Discussion, paragraph 2".
    established_by
        Those of `needs` that are enough to show it, if the others only illustrate it. The weakest
        of these decides whether it is proved, survived a search, or was shown in an example.
    """

    says: str
    needs: Sequence[str] = ()
    qualified_by: Mapping[str, str] = field(default_factory=dict)
    untested_because: str = ""
    where: str = ""
    established_by: Sequence[str] = ()

    def __post_init__(self) -> None:
        for name in set(self.established_by) - set(self.needs):
            raise InputError(
                f"established_by has {name!r}, which is not among the needs of {self.says!r}"
            )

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

    def support(self, rows: Mapping[str, Row]) -> str:
        """Return the weakest kind of evidence among the claims that establish it."""
        kinds = [_support(rows[name]) for name in self.established_by or self.needs]
        return min(kinds, key=SUPPORT.index)

    def counterexample(self, rows: Mapping[str, Row]) -> str:
        """Return what the failed searches that qualify it have found."""
        limiting = (rows[name] for name in self.qualified_by)
        return " ".join(row["finding"] for row in limiting if row["evidence"] == SEARCHED).strip()


def _support(row: Row) -> str:
    if row["evidence"] == PROVED:
        return PROOF
    return SEARCH if row.get("counts_cases") else EXAMPLE


def judge_conclusions(
    paper: str, conclusions: Sequence[Conclusion], claims: list[Row]
) -> list[Row]:
    """Return a row for each conclusion."""
    rows = {row["id"].removeprefix(f"{paper}."): row for row in claims}
    judged = []
    for conclusion in conclusions:
        status, qualification = conclusion.status(rows)
        judged.append(
            {
                "paper": paper,
                "conclusion": conclusion.says,
                "status": status,
                "qualification": qualification,
                "claims": " ".join(rows[name]["id"] for name in conclusion.claims),
                "where": conclusion.where,
                "support": conclusion.support(rows) if status in (HOLDS, QUALIFIED) else "",
                "counterexample": conclusion.counterexample(rows) if status == QUALIFIED else "",
            }
        )
    return judged


def with_final_weight(row: Row, conclusions: Sequence[Conclusion]) -> Row:
    """Return a claim's row, with its weight raised to "conclusion" if it changes one."""
    name = row["id"].partition(".")[2]
    refutes = row["verdict"] == NOT_REPRODUCED and any(name in each.needs for each in conclusions)
    narrows = row["weight"] and any(name in each.qualified_by for each in conclusions)
    return row | {"weight": CONCLUSION} if refutes or narrows else row
