"""A census as steps: each patch's abundance at one time, and its growth until the next."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from patchselect.census.reading import Census
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError

FEWEST_STEPS = 3  # of a patch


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
    if len(census.times) <= FEWEST_STEPS:
        raise InputError(
            f"the census has {len(census.times)} times; a fit needs at least {FEWEST_STEPS + 1}"
        )
    # Rounded, so that times such as 0.1, 0.2 and 0.3 count as evenly spaced.
    spacings = np.array([float(f"{gap:.6g}") for gap in np.diff(census.times)])
    values, how_often = np.unique(spacings, return_counts=True)
    interval, notes = float(values[how_often.argmax()]), []
    abundance, growth = census.counts, census.growth
    if growth is None:
        if (abundance == 0).any() and (abundance > 0).any():
            # Dropping the zeros would discard the very patches that are rarely used.
            added = min(abundance[abundance > 0].min(), 1.0) / 2
            notes.append(
                f"Counts of zero are kept, by adding {added:g} to every count before "
                f"taking logarithms."
            )
        else:
            added = 0.0
        with np.errstate(divide="ignore", invalid="ignore"):
            growth = np.diff(np.log(abundance + added), axis=0) / interval
        growth[spacings != interval] = np.nan
        abundance = abundance[:-1]
        if (spacings < interval).any():
            notes.append(f"Only steps of {interval:g}, the commonest interval, are used.")
    known = np.isfinite(abundance) & np.isfinite(growth)
    steps = Steps(np.where(known, abundance, 0.0), np.where(known, growth, 0.0), known, interval)
    return steps, notes


def reasons_to_leave_out(census: Census, steps: Steps) -> dict[int, str]:
    """Return the patches that have too little data to be estimated, each with its reason."""
    reasons = {}
    for patch, count in enumerate(steps.known.sum(axis=0).tolist()):
        if not np.nansum(census.counts[:, patch]):
            reasons[patch] = "the species was never counted there"
        elif count < FEWEST_STEPS:
            what = (
                "pairs of consecutive counts"
                if census.growth is None
                else "times with both count and growth"
            )
            reasons[patch] = f"fewer than {FEWEST_STEPS} {what}"
        elif not steps.abundance[:, patch].any():
            reasons[patch] = "it was empty at the start of every step"
    return reasons
