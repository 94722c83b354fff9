"""Declaring a claim, and turning its finding into a verdict."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from patchselect.audit.findings import Finding, OutOfReachError
from patchselect.audit.run import Run
from patchselect.audit.verdicts import CORRECTED, INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED

Runs = Mapping[str, Run[Any]]


@dataclass(frozen=True)
class Claim:
    """Something that a paper says, and the check of it.

    The check's name is the claim's id. Its arguments are named after the sections that it reads.
    """

    check: Callable[..., Finding]
    place: str
    says: str
    cause: str
    paper: str = ""  # these two follow from the folder in which the check stands
    figure: str = ""

    @property
    def id(self) -> str:
        return f"{self.paper}.{self.check.__name__}"

    @property
    def sections(self) -> list[str]:
        return list(inspect.signature(self.check).parameters)

    def finding(self, runs: Runs) -> Finding:
        """Apply the check."""
        used = [runs[section] for section in self.sections]
        try:
            return self.check(*used)
        except (LookupError, ValueError, ArithmeticError) as error:
            # An edit can remove what a check looks for. Without one, such an error is a bug.
            foreseen = isinstance(error, OutOfReachError)
            if not foreseen and not any(run.params.edited() for run in used):
                raise
            reason = str(error) if foreseen else "these parameters do not reach the claim"
            return Finding(None, "not applied", reason)

    def judge(self, runs: Runs) -> dict[str, str]:
        """Return the claim's row of the audit."""
        finding = self.finding(runs)
        verdict = outcome = verdict_of(finding)
        note = self.cause if verdict in (CORRECTED, NOT_REPRODUCED) else ""
        edits = {
            f"{self.paper}.{section}.{name}": runs[section].params.record()[name].origin
            for section in self.sections
            for name in runs[section].params.edited()
        }
        if edits:
            published = "paper" in edits.values()
            if published or outcome == NOT_REPRODUCED:
                verdict = INCONCLUSIVE
            result = {True: "holds", False: "does not hold", None: "is undecided"}[finding.holds]
            note = (
                f"Edited: {', '.join(edits)}. This no longer uses the published values"
                f"{'' if published else ' as we completed them'}. With the edited ones the "
                f"statement {result}"
                f"{', which says nothing about the paper' if verdict == INCONCLUSIVE else ''}."
            )
        return {
            "id": self.id,
            "paper": self.paper,
            "figure": self.figure,
            "place": self.place,
            "claim": self.says,
            "criterion": finding.criterion,
            "measured": finding.measured,
            "verdict": verdict,
            "gap": finding.gap if verdict == NOT_REPRODUCED else "",
            "note": note,
            "edited": " ".join(edits),
        }


def claim(place: str, says: str, cause: str = "") -> Callable[[Callable[..., Finding]], Claim]:
    """Declare a check as a claim.

    `says` is our paraphrase. `cause` is shown only if the claim fails or needs its correction.
    """
    return lambda check: Claim(check, place, says, cause)


def verdict_of(finding: Finding) -> str:
    """Name the verdict that a finding supports."""
    if finding.holds is None:
        return INCONCLUSIVE
    if finding.holds:
        return CORRECTED if finding.corrected else REPRODUCED
    return NOT_REPRODUCED
