"""Constants and functions that the claims of several sections share."""

import pandas as pd

from patchselect.audit.findings import Finding, pick, search

TOLERANCE = 1e-8
TIES_EXCLUDED = (
    "We leave out exact ties, such as two species with the same suitabilities. The paper "
    "also restricts itself to the generic case, without ties."
)


def of_models(table: pd.DataFrame, *models: str) -> pd.DataFrame:
    """Return the rows of these kinds of community."""
    return pd.concat([pick(table, model=model) for model in models])


def search_graphs(what: str, happened: pd.Series, graphs: pd.DataFrame) -> Finding:
    """Search graphs for exceptions, counting those with a generalist and a shared habitat.

    A cycle needs both, so only those graphs are a real test.
    """
    relevant = (graphs.generalists > 0) & (graphs.shared_habitats > 0)
    return search(what, happened, "communities with a generalist and a shared habitat", relevant)
