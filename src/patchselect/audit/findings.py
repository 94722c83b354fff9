"""Comparisons that generate their own description, so the stated criterion is the one applied."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

MIN_CASES = 20  # below this, a search that finds no exception is inconclusive
ROUNDING_ERROR = 1e-10  # smaller values differ between processors, so they are shown as 0


class OutOfReachError(LookupError):
    """The simulated values do not include what a claim is about."""


class Estimate(NamedTuple):
    """A sampled quantity with its 95% confidence interval."""

    value: float
    low: float
    high: float

    def __str__(self) -> str:
        value, low, high = (_show(0 if abs(each) < ROUNDING_ERROR else each) for each in self)
        return f"{value} (95% CI {low} to {high})"


def mean(replicates: ArrayLike) -> Estimate:
    """Estimate a mean from independent replicates, with Student's interval."""
    from scipy.special import stdtrit

    values = np.asarray(replicates, float)
    if values.size < 2:
        raise OutOfReachError("a confidence interval needs at least two replicates")
    half = stdtrit(values.size - 1, 0.975) * values.std(ddof=1) / np.sqrt(values.size)
    return Estimate(values.mean(), values.mean() - half, values.mean() + half)


def proportion(happened: ArrayLike) -> Estimate:
    """Estimate how often something happens from independent trials, with Wilson's interval."""
    flags, z = np.asarray(happened, bool), 1.96
    times, cases = flags.sum(), flags.size
    if not cases:
        raise OutOfReachError("a proportion needs at least one trial")
    centre = times + z**2 / 2
    half = z * np.sqrt(times * (cases - times) / cases + z**2 / 4)
    low, high = np.clip(np.array([centre - half, centre + half]) / (cases + z**2), 0, 1)
    return Estimate(times / cases, low, high)


@dataclass(frozen=True)
class Sketch:
    """A small plot of a discrepancy. Each series is a name with its (x, y)."""

    x_label: str
    y_label: str
    found: Mapping[str, tuple[ArrayLike, ArrayLike]]  # drawn as joined points
    said: Mapping[str, tuple[ArrayLike, ArrayLike]]  # what the paper's words imply, drawn dashed

    def as_json(self) -> dict[str, Any]:
        listed = {
            side: {name: np.asarray(xy, float).tolist() for name, xy in getattr(self, side).items()}
            for side in ("found", "said")
        }
        return {"x_label": self.x_label, "y_label": self.y_label, **listed}


@dataclass(frozen=True)
class Finding:
    """The result of a check. `holds` is None if it is undecided. Combine findings with ``&``."""

    holds: bool | None
    criterion: str
    measured: str
    gap: str = ""
    corrected: bool = False
    counts_cases: bool = False  # whether it reports how many random cases could have failed
    equations: tuple[tuple[str, str], ...] = ()  # labels, each with its MathML
    sentence: str = ""
    sketch: Sketch | None = None

    def __and__(self, other: Self) -> "Finding":
        both = (self.holds, other.holds)
        if False in both:
            holds = False
        elif None in both:
            holds = None
        else:
            holds = True
        return Finding(
            holds=holds,
            criterion=f"{self.criterion}; {other.criterion}",
            measured=f"{self.measured}; {other.measured}",
            gap="; ".join(filter(None, (self.gap, other.gap))),
            corrected=self.corrected or other.corrected,
            counts_cases=self.counts_cases or other.counts_cases,
            equations=self.equations + other.equations,
            sentence=self.sentence or other.sentence,
            sketch=self.sketch or other.sketch,
        )

    def noting(self, what: str, value: float | Estimate) -> Self:
        """Report an additional value that does not affect the verdict."""
        return replace(self, measured=f"{self.measured}; {what}: {_measured(value)}")

    def explained(self, sentence: str, sketch: Sketch) -> Self:
        """Attach a self-contained sentence on what we found, and a plot, to show on failure."""
        return replace(self, sentence=sentence, sketch=sketch)


def at_most(what: str, value: float | Estimate, threshold: float) -> Finding:
    """Require that a value, or its whole confidence interval, is at most a threshold."""
    return _compare(what, value, operator.le, "≤", threshold)


def at_least(what: str, value: float | Estimate, threshold: float) -> Finding:
    """Require that a value, or its whole confidence interval, is at least a threshold."""
    return _compare(what, value, operator.ge, "≥", threshold)


def below(what: str, value: float | Estimate, threshold: float) -> Finding:
    """Require that a value, or its whole confidence interval, is less than a threshold."""
    return _compare(what, value, operator.lt, "<", threshold)


def above(what: str, value: float | Estimate, threshold: float) -> Finding:
    """Require that a value, or its whole confidence interval, is more than a threshold."""
    return _compare(what, value, operator.gt, ">", threshold)


def _compare(
    what: str, value: float | Estimate, test: Callable[..., Any], sign: str, threshold: float
) -> Finding:
    """Test a threshold. The result is undecided for NaN, or if an interval spans the threshold."""
    if isinstance(value, Estimate):
        centre, ends = value.value, [value.low, value.high]
    else:
        centre, ends = float(value), [float(value)]
    outcomes = {bool(test(end, threshold)) for end in ends}
    holds = None if np.isnan(ends).any() or len(outcomes) > 1 else outcomes.pop()
    distance = _measured(abs(centre - threshold))
    gap = f"{what} misses the threshold by {distance}" if holds is False else ""
    return Finding(holds, f"{what} {sign} {_show(threshold)}", f"{what}: {_measured(value)}", gap)


def near(what: str, value: float | Estimate, target: float, tolerance: float) -> Finding:
    """Require a value and its whole confidence interval to lie within `tolerance` of a target."""
    lower = at_least(what, value, target - tolerance)
    both = lower & at_most(what, value, target + tolerance)
    criterion = f"{what} within {_show(tolerance)} of {_show(target)}"
    return replace(both, criterion=criterion, measured=lower.measured)


def agrees(what: str, errors: ArrayLike, tolerance: float) -> Finding:
    """Require every error to be within `tolerance` of zero."""
    sizes = np.abs(np.asarray(errors, float))
    return at_most(f"largest {what}", sizes.max() if sizes.size else np.nan, tolerance)


def never(what: str, happened: ArrayLike) -> Finding:
    """Require that something happens in none of the cases."""
    flags = np.asarray(happened, bool)
    times, cases = int(flags.sum()), flags.size
    gap = f"{times} {what}" if times else ""
    return Finding(times == 0 if cases else None, f"no {what}", f"{what}: {times} of {cases}", gap)


def enough(meaning: str, relevant: ArrayLike) -> Finding:
    """Count the random cases that really test a hypothesis. With too few, the result is undecided.

    `meaning` describes those cases, as in "cases with a cycle".
    """
    flags = np.asarray(relevant, bool)
    return Finding(
        True if flags.sum() >= MIN_CASES else None,
        f"at least {MIN_CASES} {meaning}",
        f"{meaning}: {flags.sum()} of {flags.size}",
        counts_cases=True,
    )


def search(what: str, happened: ArrayLike, meaning: str, relevant: ArrayLike) -> Finding:
    """Require that no random case is a counterexample, and that `enough` cases could have been."""
    exceptions, tests = np.asarray(happened, bool), np.asarray(relevant, bool)
    counted = exceptions[tests | exceptions]
    found = never(what, counted)
    if counted.size:
        _, low, high = proportion(counted)
        found = replace(found, measured=f"{found.measured} (95% CI {low:.1%} to {high:.1%})")
    return found & enough(meaning, tests)


def misprint(*, printed: Finding, corrected: Finding) -> Finding:
    """Judge a passage as printed and as corrected.

    The correction counts only if the printed version fails.
    """
    return replace(
        corrected if printed.holds is False else printed,
        criterion=f"As printed: {printed.criterion}. Corrected: {corrected.criterion}",
        measured=f"As printed: {printed.measured}. Corrected: {corrected.measured}",
        corrected=printed.holds is False,
        equations=printed.equations + corrected.equations,
    )


def proved(proofs: Any, *names: str) -> Finding:
    """Return the findings of these proofs, from the run of a paper's `proofs` section."""
    return reduce(operator.and_, (_proof(pick(proofs["proofs"], name=name)) for name in names))


def _proof(rows: Any) -> Finding:
    readings = {}
    for row in rows.itertuples():
        label = {"printed": "As printed", "corrected": "Corrected"}[row.reading]
        shown = [(label, row.statement)]
        if row.remainder:
            shown.append(("Remainder", row.remainder))
        holds = {"holds": True, "fails": False}.get(row.outcome)
        gap = f"{row.name}: {row.result}" if holds is False else ""
        readings[row.reading] = Finding(
            holds, f"{row.name}: {row.criterion}", row.result, gap, equations=tuple(shown)
        )
    return misprint(**readings) if "corrected" in readings else readings["printed"]


def pick(table: Any, **wanted: float | str | bool) -> Any:
    """Return the rows with these values, which must have been simulated."""
    for name, value in wanted.items():
        if isinstance(value, float):
            table = table[np.isclose(table[name], value, rtol=1e-9, atol=0)]
        else:
            table = table[table[name] == value]
        if table.empty:
            raise OutOfReachError(f"nothing was simulated with {name} = {value}")
    return table


def _measured(value: float | Estimate) -> str:
    if isinstance(value, Estimate):
        return str(value)
    if isinstance(value, float | np.floating) and abs(value) < ROUNDING_ERROR:
        return f"0 (to within {ROUNDING_ERROR:g})"
    return _show(value)


def _show(value: float) -> str:
    if np.isnan(value):
        return "undefined"
    return f"{value:.1e}" if 0 < abs(value) < 1e-4 else f"{value + 0:.4g}"  # -0 becomes 0
