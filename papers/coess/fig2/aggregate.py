"""The numbers that Figure 2 draws."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    rows = run["points"]
    # A point is in the first regime whose condition it meets.
    conditions = {
        "extinct": rows.prey == 0,
        "prey only": rows.predator == 0,
        "source only": (rows.prey_sink == 0) & (rows.predator_sink == 0),
        "victimless sink": rows.prey_sink == 0,
        "enemy-free sink": rows.predator_sink == 0,
        "enemy-free source": rows.predator_sink == 1,
    }
    regime = np.select(list(conditions.values()), list(conditions), "both in both")
    difference = rows.prey_sink - rows.predator_sink
    cells = rows[["v_prey", "v_pred"]].assign(difference=difference, regime=regime, element="cell")
    return pd.concat([cells, run["boundaries"].assign(element="boundary")], ignore_index=True)
