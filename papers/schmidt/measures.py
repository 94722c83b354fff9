"""Thresholds and measures that the claims share. Confidence intervals are over replicate runs."""

import pandas as pd

from patchselect.audit.findings import Finding, above, below, mean, pick
from patchselect.audit.run import Run

USE_THRESHOLD = 0.01  # the share of a species in a habitat that counts as using it
TAKEN_AS_USE = f"'uses a habitat' taken as a share above {USE_THRESHOLD}"
MODERATE, HIGHEST = 0.25, 0.6  # levels of noise that the paper names
HIGH = 0.3  # where the upper half of the paper's range of noise begins
HIGH_NOISE = f"'high' noise taken as σ of {HIGH} or more"
NOISE_AXIS = "Noise in carrying capacity, σ"

# How a criterion describes each control run of `hard_sink`.
_CONTROL_DESCRIPTIONS = {
    "swapped": "with the example's two sink mortalities swapped",
    "no sink": "without a sink",
    "constant": "without noise",
    "constant, fixed": "without noise and with fixed habitat use",
}


def mean_boundary(table: pd.DataFrame, lost: int = 2, **wanted: float) -> pd.Series:
    """Return each replicate's boundary, averaged over the chosen points."""
    return pick(table, lost=lost, **wanted).groupby("replicate").mortality_2.mean()


def invades(run: Run, case: str, species: int, expected: bool) -> Finding:
    """Require that a rare species increases in a control run, or that it does not."""
    rate = mean(pick(run["controls"], case=case, species=species).invasion_rate)
    compare = above if expected else below
    return compare(f"species {species}'s invasion rate {_CONTROL_DESCRIPTIONS[case]}", rate, 0)


def by_noise(run: Run, species: int, column: str, table: str = "protocol") -> pd.DataFrame:
    """Return `column` with a row per replicate and a column per level of noise.

    The column "away" is the species' share in its rival's habitat.
    """
    rows = pick(run[table], species=species)
    rows = rows.assign(away=1 - rows.share if species == 1 else rows.share)
    return rows.pivot(index="replicate", columns="sigma", values=column)


def at_noise(
    run: Run, species: int, column: str, sigma: float, table: str = "protocol"
) -> pd.Series:
    """Return each replicate's value at one level of noise, which must have been simulated."""
    level = pick(run[table], sigma=sigma).sigma.iloc[0]
    return by_noise(run, species, column, table)[level]


def against_noise(replicates: pd.DataFrame) -> tuple[pd.Index, pd.Series]:
    """Return the levels of noise and the mean at each, as one series for a `Sketch`."""
    return replicates.columns, replicates.mean()
