"""The claims that are judged by the simulation section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, below, mean, misprint, near, pick, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, WORDING
from patchselect.papers.coess.simulation.params import SimulationParams

OUTLIER_THRESHOLD = 5  # standard errors; with 19 degrees of freedom, about one point in 10,000
LOSS_THRESHOLD = 1e-6  # of a species' starting density
_SAMPLING = [
    "simulation.duration",
    "simulation.step",
    f"an outlier taken as {OUTLIER_THRESHOLD} standard errors",
]
_LOSS = "a species taken as lost below a millionth of its starting density"


def _densities_match(rows: pd.DataFrame, reading: str, tolerance: float) -> Finding:
    error = rows.simulated - rows[reading]
    bias = (error / rows.simulated).groupby([rows.kind, rows.case]).mean()
    found = near("mean relative error in density", mean(bias), 0, tolerance)
    return found & _no_outlier(error / rows.se)


def _rates_match(rows: pd.DataFrame, reading: str, tolerance: float) -> Finding:
    error = rows.simulated - rows[reading]
    bias = error.groupby([rows.kind, rows.case]).mean()
    found = near("mean error in the growth rate", mean(bias), 0, tolerance)
    return found & _no_outlier(error / rows.se)


def _no_outlier(scores: pd.Series) -> Finding:
    return agrees("error (in standard errors)", scores, OUTLIER_THRESHOLD)


@claim(
    ["Eq. 2", "Eq. 3"],
    "The regional model of Eq. 3 gives the same mean densities as populations that follow Eq. 2 in "
    "each patch and keep a fixed share of their individuals in each.",
    "In the text available to us a misplaced bracket puts b inside the sum over species, which "
    "counts it n times.",
    evidence=INDEPENDENT,
    rests_on=[*_SAMPLING, "agreement taken as within 5%"],
    weight=WORDING,
)
def eq3(simulation: Run[SimulationParams]) -> Finding:
    rows = simulation["densities"].query("kind != 'alone'")
    return misprint(
        printed=_densities_match(rows, "printed", 0.05),
        corrected=_densities_match(rows, "predicted", 0.05),
    )


@claim(
    "Eq. 4",
    "The mean local growth rates of Eq. 4 predict how fast a rare type grows.",
    "The text available to us leaves p_j out of the sum; Appendix C has it.",
    evidence=INDEPENDENT,
    rests_on=[*_SAMPLING, "agreement taken as within 0.02"],
)
def eq4(simulation: Run[SimulationParams]) -> Finding:
    rows = simulation["rates"]
    return misprint(
        printed=_rates_match(rows, "printed", 0.02),
        corrected=_rates_match(rows, "predicted", 0.02),
    )


@claim(
    ["Eq. 5", "Eq. 20"],
    "Long-run mean densities are those at which every species' stochastic growth rate is zero.",
    evidence=INDEPENDENT,
    rests_on=[*_SAMPLING, "agreement taken as within 2%"],
)
def eq5(simulation: Run[SimulationParams]) -> Finding:
    return _densities_match(simulation["densities"], "predicted", 0.02)


@claim(
    "Eq. 7",
    "A rare mutant grows at its mean growth rate over patches, minus half its variance.",
    evidence=INDEPENDENT,
    rests_on=[*_SAMPLING, "agreement taken as within 0.01"],
)
def eq7(simulation: Run[SimulationParams]) -> Finding:
    return _rates_match(simulation["rates"], "predicted", 0.01)


@claim(
    ["Eq. 22", "Assumption B.2", "App. A: persistence", "App. A: extinction"],
    "Two species coexist if every state that lacks a species can be invaded, and one can be lost "
    "if such a state resists invasion.",
    evidence=INDEPENDENT,
    rests_on=["simulation.duration", _LOSS, "invasion rates within 0.1 of zero left out"],
)
def residents_coexist(simulation: Run[SimulationParams]) -> Finding:
    rows = simulation["persistence"]
    lost = rows.remaining < LOSS_THRESHOLD
    return search(
        "losses of a species", lost & rows.passes, "pairs that pass the invasion test", rows.passes
    ) & search(
        "cases of coexistence",
        ~lost & ~rows.passes,
        "pairs that fail the invasion test",
        ~rows.passes,
    )


@claim(
    ["Theorem B.1", "Eq. 6", "Eq. 21"],
    "At a coESS, rare mutants of one species or of several are very likely to die out while the "
    "residents persist.",
    evidence=INDEPENDENT,
    rests_on=[
        "simulation.duration",
        _LOSS,
        "only mutants that move at least a quarter of their individuals",
    ],
)
def mutants_decline(simulation: Run[SimulationParams]) -> Finding:
    rows, paths = simulation["challengers"], simulation["mutants"]
    # A mutant that is more like the resident is effectively neutral on this time scale.
    distinct = rows.resident_share < 0.5
    failed = (distinct & (rows.change >= 0)) | (rows.remaining < LOSS_THRESHOLD)
    last = pick(paths, time=paths.time.max()).groupby("replicate").change.mean()
    return search(
        "mutants that grow or residents that are lost", failed, "clearly distinct mutants", distinct
    ) & below("mean change in log density of a mutant introduced alone", mean(last), 0)
