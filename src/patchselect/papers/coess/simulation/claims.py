"""The claims that are judged by the simulation section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    below,
    mean,
    misprint,
    near,
    pick,
)
from patchselect.audit.run import Run

from .params import Simulation

OUTLIER = 5  # standard errors; with 19 degrees of freedom, about one point in 10,000


def _matches(rows: pd.DataFrame, reading: str, relative: bool, tolerance: float) -> Finding:
    """Require no bias over independent communities, and no single value far out."""
    error = rows.simulated - rows[reading]
    bias = (error / rows.simulated if relative else error).groupby([rows.kind, rows.case]).mean()
    return near(f"mean {'relative ' * relative}error", mean(bias), 0, tolerance) & agrees(
        "error in standard errors", error / rows.se, OUTLIER
    )


@claim(
    "Eqs. 1-3",
    "Eq. 3 has the same mean densities as the patch dynamics of Eq. 2, summed and simulated.",
    "The text available to us has b inside the sum over species, which counts it n times.",
)
def eq3(simulation: Run[Simulation]) -> Finding:
    rows = simulation["densities"].query("kind != 'alone'")
    return misprint(*(_matches(rows, reading, True, 0.05) for reading in ("printed", "predicted")))


@claim(
    "Eq. 4",
    "The mean local growth rates of Eq. 4 predict how fast a rare type grows.",
    "The text available to us leaves p_j out of the sum; Appendix C has it.",
)
def eq4(simulation: Run[Simulation]) -> Finding:
    rows = simulation["rates"]
    return misprint(*(_matches(rows, reading, False, 0.02) for reading in ("printed", "predicted")))


@claim("Eqs. 5, 20", "Long-run mean densities solve the linear system of Eq. 5.")
def eq5(simulation: Run[Simulation]) -> Finding:
    return _matches(simulation["densities"], "predicted", True, 0.02)


@claim("Eqs. 6, 7", "A rare mutant grows at the rate of Eq. 7.")
def eq7(simulation: Run[Simulation]) -> Finding:
    return _matches(simulation["rates"], "predicted", False, 0.01)


@claim(
    "Theorem B.1, Eqs. 21-25",
    "At a coESS, mutants die away while the residents persist.",
)
def mutants_decline(simulation: Run[Simulation]) -> Finding:
    rows = simulation["mutants"]
    last = pick(rows, time=rows.time.max()).groupby("replicate")
    return below("mean change in log mutant density", mean(last.change.mean()), 0) & above(
        "resident's mean density over its prediction", mean(last.resident.mean()), 0.5
    )
