"""The numbers that Figure 2 draws."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    rows = run["points"]
    regime = np.select(
        [
            rows.prey == 0,
            rows.predator == 0,
            (rows.prey_sink == 0) & (rows.predator_sink == 0),
            rows.prey_sink == 0,
            rows.predator_sink == 0,
            rows.predator_sink == 1,
        ],
        [
            "extinct",
            "prey only",
            "source only",
            "victimless sink",
            "enemy-free sink",
            "enemy-free source",
        ],
        "both in both",
    )
    difference = rows.prey_sink - rows.predator_sink
    cells = rows[["v_prey", "v_pred"]].assign(difference=difference, regime=regime, element="cell")
    return pd.concat([cells, run["boundaries"].assign(element="boundary")], ignore_index=True)
