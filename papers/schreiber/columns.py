"""The growth rates and types of patch that several figures draw."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.measures import is_source

RATES = ["intrinsic_stochastic", "stochastic_growth", "equalising"]  # plotted by patch
MAPPED = ["continued", "intrinsic", "intrinsic_stochastic"]  # needed by a contour map


def with_growth_rates(run: Run) -> pd.DataFrame:
    """Return a run's patches with their types and the growth rates that the paper plots."""
    rows = run["patches"]
    kinds = np.select(
        [is_source(rows), rows.intrinsic > 0], ["source", "stochastic sink"], "deterministic sink"
    )
    equalising = rows.growth - rows.covariance
    # "continued" extends density below zero in an empty patch, by how far the patch falls short of
    # Eq. 10. Its zero contour is the edge of the range; that of density would be a staircase.
    shortfall = (equalising + rows.regional_variance / 2) / rows.self_limitation
    return rows.assign(
        intrinsic_stochastic=rows.intrinsic - rows.variance / 2,
        equalising=equalising,
        patch_type=kinds,
        continued=rows.density.where(rows.occupied, shortfall),
    )
