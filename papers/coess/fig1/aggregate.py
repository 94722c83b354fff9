"""The numbers that Figure 1 draws."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.coess import formulas
from patchselect.papers.coess.fig1.params import Fig1


def summarise(run: Run[Fig1]) -> pd.DataFrame:
    prey = _with_prey_formulas(run.params, run["prey"])
    predator = run["predator"]
    predator = predator.assign(
        prey_formula=0.0, predator_formula=formulas.escape(run.params.death, predator.v_pred)
    )
    both = pd.concat([prey.assign(noisy="prey"), predator.assign(noisy="predator")])
    return both.drop(columns="residual")


def _with_prey_formulas(p: Fig1, rows: pd.DataFrame) -> pd.DataFrame:
    """Add each species' share in the sink by Eqs. 12 to 14, with noise for the prey."""
    variance, thresholds = rows.v_prey, formulas.prey_thresholds(p)
    stages = [
        variance < thresholds.predators_enter_sink,
        variance < thresholds.predators_leave_source,
        variance < thresholds.extinction,
    ]
    none, half, whole = (np.full(len(rows), share) for share in (0.0, 0.5, 1.0))
    # Each formula is evaluated at every variance, but kept only in its own stage.
    with np.errstate(invalid="ignore", divide="ignore"):
        escaping = formulas.escape(p.sink_loss, variance)
        prey = [escaping, half, formulas.eq14(p.source_growth, variance)]
        predator = [none, formulas.eq13(p, variance), whole]
    return rows.assign(
        prey_formula=np.select(stages, prey, np.nan),
        predator_formula=np.select(stages, predator, np.nan),
    )
