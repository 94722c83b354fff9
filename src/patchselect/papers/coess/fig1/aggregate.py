"""The numbers that Figure 1 draws."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run

from .. import formulas
from .params import Fig1


def summarise(run: Run[Fig1]) -> pd.DataFrame:
    p, prey, predator = run.params, run["prey"], run["predator"]
    v, (_, even, leaves, dies) = prey.v_prey, formulas.prey_thresholds(p)
    with np.errstate(invalid="ignore", divide="ignore"):
        early, middle, late = v < even, v < leaves, v < dies
        shares = [formulas.escape(p.sink_loss, v), 0 * v + 0.5, formulas.eq14(p.source_growth, v)]
        prey = prey.assign(
            prey_formula=np.select([early, middle, late], shares, np.nan),
            predator_formula=np.select([early, middle, late], [0, formulas.eq13(p, v), 1], np.nan),
        )
    predator = predator.assign(
        prey_formula=0.0, predator_formula=formulas.escape(p.death, predator.v_pred)
    )
    both = pd.concat([prey.assign(noisy="prey"), predator.assign(noisy="predator")])
    return both.drop(columns="residual")
