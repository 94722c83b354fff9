"""What the claims of several sections share."""

import pandas as pd

from patchselect.audit.findings import Finding, pick, search

EXACT = 1e-8
AWAY_FROM_TIES = (
    "It is judged away from exact ties, such as two species with the same suitabilities. The "
    "paper, too, speaks of the generic case."
)


def of_models(table: pd.DataFrame, *models: str) -> pd.DataFrame:
    """Return the rows of these kinds of community."""
    return pd.concat([pick(table, model=model) for model in models])


def search_graphs(what: str, happened: pd.Series, graphs: pd.DataFrame) -> Finding:
    """Search habitat graphs, counting those that have the makings of a cycle."""
    entangled = (graphs.generalists > 0) & (graphs.shared_habitats > 0)
    return search(what, happened, "communities with a generalist and a shared habitat", entangled)
