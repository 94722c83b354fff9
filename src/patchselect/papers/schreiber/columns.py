"""The growth rates and types of patch that several figures draw."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run

RATES = ["intrinsic_stochastic", "stochastic_growth", "equalising"]
MAPPED = ["continued", "intrinsic", "intrinsic_stochastic"]


def with_growth_rates(run: Run) -> pd.DataFrame:
    """Return a run's patches with their types and the growth rates that the paper plots."""
    rows = run["patches"]
    stochastic = rows.intrinsic - rows.variance / 2
    kinds = np.select(
        [stochastic > 0, rows.intrinsic > 0], ["source", "stochastic sink"], "deterministic sink"
    )
    equalising = rows.growth - rows.covariance
    # Density continued below zero by how far an empty patch falls short of Eq. 10. Its zero
    # contour is the range's edge, which density itself would draw as a staircase.
    shortfall = (equalising + rows.regional_variance / 2) / rows.self_limitation
    return rows.assign(
        intrinsic_stochastic=stochastic,
        equalising=equalising,
        patch_type=kinds,
        continued=rows.density.where(rows.occupied, shortfall),
    )
