"""The growth rates and types of patch that several figures draw."""

import numpy as np
import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.schreiber.measures import is_source

RATES = ["intrinsic_stochastic", "stochastic_growth", "equalising"]  # plotted by patch
MAPPED = ["continued", "intrinsic", "intrinsic_stochastic"]  # needed by a contour map
_TINY = 1e-2  # of an individual: far below a contour, but not lost in rounding


def with_growth_rates(run: Run) -> pd.DataFrame:
    """Return a run's patches with their types and the growth rates that the paper plots."""
    rows = run["patches"]
    kinds = np.select(
        [is_source(rows), rows.intrinsic > 0], ["source", "stochastic sink"], "deterministic sink"
    )
    equalising = rows.growth - rows.covariance
    return rows.assign(
        intrinsic_stochastic=rows.intrinsic - rows.variance / 2,
        equalising=equalising,
        patch_type=kinds,
    )


def with_continued_density(rows: pd.DataFrame, correlation: pd.Series | float = 0) -> pd.DataFrame:
    """Add "continued", which is density in an occupied patch and negative in an empty one.

    Eq. 10 gives a patch's density if its variance is uncorrelated with other patches', or if all
    patches have one variance and one correlation. That formula goes smoothly through zero, at the
    edge of the range, whereas a contour of density itself would be a staircase.
    """
    shared, own = correlation * rows.variance, (1 - correlation) * rows.variance
    gain = rows.intrinsic - shared + rows.regional_variance / 2
    formula = gain / (rows.self_limitation + own / rows.total)
    empty = np.minimum(formula, 0).where(rows.total > 0, -_TINY)
    return rows.assign(continued=rows.density.where(rows.occupied, empty))
