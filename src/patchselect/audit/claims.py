"""Declaring a claim, and turning its finding into a verdict."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from patchselect.audit.findings import Finding, OutOfReachError
from patchselect.audit.run import Run
from patchselect.audit.verdicts import (
    COMPUTED,
    CORRECTED,
    DETAIL,
    EVIDENCE,
    INCONCLUSIVE,
    NOT_REPRODUCED,
    PROVED,
    REPRODUCED,
    SEARCHED,
    WORDING,
)
from patchselect.core.errors import InputError, suggest

Runs = Mapping[str, Run[Any]]
_RESULTS = {True: "holds", False: "does not hold", None: "is undecided"}


@dataclass(frozen=True)
class Claim:
    """A statement made in a paper, and the function that checks it.

    The function's name is the claim's id. Its arguments are named after the sections that it reads.
    """

    check: Callable[..., Finding]
    cites: tuple[str, ...]
    says: str
    evidence: str
    cause: str
    rests_on: tuple[str, ...]
    doubt: str
    caveat: str = ""
    conditions: str = ""
    weight: str = DETAIL
    same_slip_as: str = ""
    paper: str = ""  # `paper` and `figure` are set from the folder that defines the check
    figure: str = ""

    @property
    def id(self) -> str:
        return f"{self.paper}.{self.check.__name__}"

    @property
    def sections(self) -> list[str]:
        return list(inspect.signature(self.check).parameters)

    def finding(self, runs: Runs) -> Finding:
        """Run the check on the simulations that it needs."""
        used = [runs[section] for section in self.sections]
        try:
            finding = self.check(*used)
        except (LookupError, ValueError, ArithmeticError) as error:
            # Edited parameters can remove what a check looks for. Otherwise this error is a bug.
            foreseen = isinstance(error, OutOfReachError)
            if not foreseen and not any(run.params.edited() for run in used):
                raise
            reason = str(error) if foreseen else "these parameters cannot test the claim"
            return Finding(None, "not applied", reason)
        if self.evidence == SEARCHED and not finding.counts_cases:
            raise InputError(f"{self.id}: a search must count its cases with `search` or `enough`")
        if self.evidence == PROVED and not finding.equations:
            raise InputError(f"{self.id}: a claim with evidence=PROVED must call `proved`")
        return finding

    def verdict(self, finding: Finding) -> str:
        """Return the verdict, which is inconclusive if we doubt that the paper says this."""
        return INCONCLUSIVE if self.doubt else verdict_of(finding)

    def judge(self, runs: Runs) -> dict[str, Any]:
        """Return the claim's row of the audit. The key "shown" has extra details for display."""
        finding = self.finding(runs)
        verdict = self.verdict(finding)
        note = "" if verdict == REPRODUCED else self.cause
        if self.doubt:
            note = f"{self.doubt} As we have worded it, the statement {_RESULTS[finding.holds]}."
        edits = {
            f"{self.paper}.{section}.{name}": runs[section].params.declared()[name].origin
            for section in self.sections
            for name in runs[section].params.edited()
        }
        if edits:
            verdict, note = _after_edits(verdict, finding, edits)
        failed = verdict == NOT_REPRODUCED
        holds = None if finding.holds is None else bool(finding.holds)
        sketch = finding.sketch.as_json() if failed and finding.sketch else None
        return {
            "id": self.id,
            "paper": self.paper,
            "figure": self.figure,
            "place": "; ".join(self.cites),
            "claim": self.says,
            "criterion": finding.criterion,
            "measured": finding.measured,
            "verdict": verdict,
            "gap": finding.gap if failed else "",
            "note": note,
            "edited": " ".join(edits),
            "section": self.sections[0],
            "evidence": self.evidence,
            "rests_on": "; ".join(self.rests_on),
            "finding": finding.sentence if failed else "",
            "weight": self.weight if verdict in (CORRECTED, NOT_REPRODUCED) else "",
            "caveat": self.caveat,
            "conditions": self.conditions,
            "same_slip_as": self.same_slip_as and f"{self.paper}.{self.same_slip_as}",
            "outcome": _RESULTS[holds],
            "shown": {"equations": finding.equations, "sketch": sketch, "holds": holds},
            "counts_cases": finding.counts_cases,
        }


def _after_edits(verdict: str, finding: Finding, edits: Mapping[str, str]) -> tuple[str, str]:
    """Return the verdict and note for a claim whose simulation has edited parameters.

    `edits` gives the origin of each edited parameter. If a value stated in the paper was edited,
    the verdict is always inconclusive. If only our own choices were edited, the claim can still be
    reproduced, but a failure counts as inconclusive.
    """
    note = f"Edited: {', '.join(edits)}. This no longer uses "
    if "paper" in edits.values():
        note += "the published values"
        verdict = INCONCLUSIVE
    else:
        note += "the values that we chose where the paper gives none"
        if verdict == NOT_REPRODUCED:
            verdict = INCONCLUSIVE
    note += f". With the edited values the statement {_RESULTS[finding.holds]}"
    ending = ", which says nothing about the paper." if verdict == INCONCLUSIVE else "."
    return verdict, note + ending


def claim(
    cites: str | Sequence[str],
    says: str,
    cause: str = "",
    *,
    evidence: str = COMPUTED,
    rests_on: Sequence[str] = (),
    doubt: str = "",
    caveat: str = "",
    conditions: str = "",
    weight: str = DETAIL,
    same_slip_as: str = "",
) -> Callable[[Callable[..., Finding]], Claim]:
    """Declare a check as a claim.

    Parameters
    ----------
    cites
        The entries of the paper's contents that the check evaluates, and no others.
    says
        Our paraphrase of the paper, as a self-contained sentence.
    cause
        The likely reason for a discrepancy. It is shown unless the verdict is "reproduced".
    evidence
        One of `verdicts.EVIDENCE`.
    rests_on
        The choices of ours that could change the verdict. Give parameters by name, such as
        "fig3.correlation", and thresholds in words, such as "'steady' taken as within 25%".
    doubt
        Why the paper may not be making this statement. The verdict is then inconclusive.
    caveat
        What a reader should know before relying on the verdict, such as that it leaves out exact
        ties, or that a figure which we have not seen could explain a failure.
    conditions
        For a proof, everything that it assumes about the parameters and the size of the model.
    weight
        How much a failure or correction matters: `DETAIL` for a real error, or `WORDING` for a
        misprinted word, sign or bracket. The build raises the weight to "conclusion" if the finding
        changes one of the paper's conclusions.
    same_slip_as
        The name of another claim that finds the same error, so that the error is counted once.
    """
    if weight not in (DETAIL, WORDING):
        raise InputError(f"weight is {weight!r}; {suggest(weight, (DETAIL, WORDING))}")
    if evidence not in EVIDENCE:
        raise InputError(f"evidence is {evidence!r}; {suggest(evidence, EVIDENCE)}")
    cited = (cites,) if isinstance(cites, str) else tuple(cites)
    grounds = evidence, cause, tuple(rests_on), doubt, caveat, conditions
    return lambda check: Claim(check, cited, says, *grounds, weight, same_slip_as)


def verdict_of(finding: Finding) -> str:
    """Return the verdict that a finding supports."""
    if finding.holds is None:
        return INCONCLUSIVE
    if finding.holds:
        return CORRECTED if finding.corrected else REPRODUCED
    return NOT_REPRODUCED
