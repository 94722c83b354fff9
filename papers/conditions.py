"""Queries and checks on a patch table that the two papers on stochastic patch selection share."""

import pandas as pd

from patchselect.audit.findings import Finding, agrees, at_most, below

EXACT = 1e-9  # for identities, which the solver meets to about 1e-14


def living(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of the species that persist."""
    return rows[rows.total > 0]


def in_any_patch(rows: pd.DataFrame, flags: pd.Series) -> pd.Series:
    """Return whether any patch is flagged, for each species of each random community.

    The columns "kind" and "case" tell the communities apart.
    """
    return flags.groupby([rows.kind, rows.case, rows.species]).any()


def balance(rows: pd.DataFrame) -> Finding:
    """Mean growth minus covariance is -V/2 in occupied patches, and no higher elsewhere."""
    rows = living(rows)
    excess = rows.growth - rows.covariance + rows.regional_variance / 2
    balanced = agrees("imbalance in an occupied patch", excess[rows.occupied], EXACT)
    return balanced & at_most(
        "largest amount by which any patch exceeds that balance", excess.max(), EXACT
    )


def all_sinks(rows: pd.DataFrame) -> Finding:
    """A species in several patches has negative stochastic growth in each."""
    spread = rows[rows.occupied & (rows.share < 1)]
    found = below("highest stochastic growth in a used patch", spread.stochastic_growth.max(), 0)
    return found.noting("patches checked", len(spread))
