"""A census as steps: each patch's abundance at one time, and its growth until the next."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from patchselect.census.load import Census
from patchselect.census.options import advice, listed
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError

MIN_STEPS = 3  # per patch
_SPACING_TOLERANCE = 0.15  # months written with two decimals are 0.08 or 0.09 apart
_MANY_LOST = 0.2  # as a fraction of the steps
_MANY_ZEROS = 0.1  # as a fraction of a patch's counts
_MIN_FOR_A_TREND = 6  # counts


@dataclass(frozen=True)
class Steps:
    """Arrays are [step, patch], and are 0 where a step is not `known`."""

    abundance: Array
    growth: Array  # log growth, per unit of time
    known: Array
    interval: float

    def of(self, patches: Array) -> Self:
        """Return the steps of the chosen patches, without the times that none of them has."""
        chosen = np.ix_(self.known[:, patches].any(axis=1), patches)
        return type(self)(
            self.abundance[chosen], self.growth[chosen], self.known[chosen], self.interval
        )


def steps_of(census: Census) -> tuple[Steps, list[str]]:
    """Return the steps, none of which spans a gap, and notes on how they were made."""
    if len(census.times) <= MIN_STEPS:
        raise InputError(
            f"the census has {len(census.times)} times; a fit needs at least {MIN_STEPS + 1}"
        )
    spacings = np.diff(census.times)
    interval, is_regular = _interval(spacings)
    abundance, growth, notes = census.counts, census.growth, []
    # These logarithms serve only to find trends, and patches that have no self-limitation. Each
    # patch's zeros count as half of its smallest count.
    smallest = np.where(abundance > 0, abundance, np.inf).min(axis=0)
    logs = np.log(np.maximum(abundance, np.where(smallest < np.inf, smallest / 2, 1.0)))
    if growth is None:
        growth = np.diff(logs, axis=0) / interval
        growth[~is_regular] = np.nan
        abundance = abundance[:-1]
        if (spacings[~is_regular] < interval).any():
            notes.append(f"A step is {interval:g} long, which is the commonest interval.")
    known = np.isfinite(abundance) & np.isfinite(growth)
    steps = Steps(np.where(known, abundance, 0.0), np.where(known, growth, 0.0), known, interval)
    notes += _notes_on_lost_steps(census, steps) + _notes_on_trends(census, logs)
    return steps, notes + _notes_on_zeros(census)


def _interval(spacings: Array) -> tuple[float, Array]:
    """Return the commonest interval, and which spacings are near enough to count as it."""
    # Rounded, so that times such as 0.1, 0.2 and 0.3 have an interval of exactly 0.1.
    spacings = np.array([float(f"{gap:.6g}") for gap in spacings])
    near = (np.abs(spacings - gap) <= _SPACING_TOLERANCE * gap for gap in np.unique(spacings))
    is_regular = max(near, key=np.count_nonzero)
    return float(f"{spacings[is_regular].mean():.6g}"), is_regular


def _notes_on_lost_steps(census: Census, steps: Steps) -> list[str]:
    possible = np.maximum(np.isfinite(census.counts).sum(axis=0) - 1, 0).sum()
    used = steps.known.sum()
    if used >= (1 - _MANY_LOST) * possible:
        return []
    cause = (
        f"span a gap, or are not about {steps.interval:g} long"
        if census.growth is None
        else "have no measured growth"
    )
    return [f"Only {used} of the {possible} steps between counts are complete. The others {cause}."]


def _notes_on_zeros(census: Census) -> list[str]:
    """Warn about patches whose shares would differ if their zeros were missed counts."""
    counted, seen = np.isfinite(census.counts).sum(axis=0), (census.counts > 0).sum(axis=0)
    affected = np.flatnonzero((seen > 0) & (seen <= (1 - _MANY_ZEROS) * counted))
    if not affected.size:
        return []
    names = listed(census.patches[at] for at in affected)
    rise = (counted[affected] / seen[affected]).max() - 1
    return [
        f"Zeros are taken as real counts, and the shares of {names} rest on that. If a zero means "
        f"that no survey was made, their mean counts are up to {rise:.0%} higher; in that case "
        f"pass {advice(missing='0')}."
    ]


def _notes_on_trends(census: Census, logs: Array) -> list[str]:
    """Warn about patches with a log-linear trend that at least doubles or halves their counts."""
    trending = []
    for patch, own in zip(census.patches, logs.T, strict=True):
        times, own = census.times[np.isfinite(own)], own[np.isfinite(own)]
        if len(own) < _MIN_FOR_A_TREND or np.ptp(own) == 0:
            continue
        correlation = np.corrcoef(times, own)[0, 1]
        change = abs(correlation) * own.std() / times.std() * np.ptp(times)
        # The t statistic of the slope is above 4, and the line explains most of the variance.
        is_clear = correlation**2 > max(0.5, 4**2 / (4**2 + len(own) - 2))
        if is_clear and change >= np.log(2):
            trending.append(patch)
    if not trending:
        return []
    return [
        f"Counts have a strong trend in {len(trending)} of {len(census.patches)} patches: "
        f"{listed(trending)}. The model assumes that counts vary about a steady level, so the "
        "shares may describe neither the start of the census nor its end."
    ]


def reasons_to_leave_out(census: Census, steps: Steps) -> dict[int, str]:
    """Return the patches that have too little data to be estimated, each with its reason."""
    reasons = {}
    for patch, count in enumerate(steps.known.sum(axis=0).tolist()):
        if not np.nansum(census.counts[:, patch]):
            reasons[patch] = "the species was never counted there"
        elif count < MIN_STEPS:
            what = (
                "pairs of consecutive counts"
                if census.growth is None
                else "times with both count and growth"
            )
            reasons[patch] = f"fewer than {MIN_STEPS} {what}"
        elif not steps.abundance[:, patch].any():
            reasons[patch] = "it was empty at the start of every step"
    return reasons
