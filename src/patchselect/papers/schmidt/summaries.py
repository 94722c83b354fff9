"""Means and standard errors over replicates."""

import pandas as pd

from patchselect.audit.run import Run


def boundaries(run: Run) -> pd.DataFrame:
    return _summary(run, ["lost", "growth", "mortality_1"], "mortality_2", "mortality_2")


def shares(run: Run) -> pd.DataFrame:
    summary = _summary(run, ["sigma", "species"], "share", "p")
    extinct = run["protocol"].groupby(["sigma", "species"]).extinct.mean() > 0.5
    return summary.assign(extinct=extinct.to_numpy())


def densities(run: Run) -> pd.DataFrame:
    return _summary(run, ["sigma", "species"], "density", "density")


def _summary(run: Run, keys: list[str], column: str, name: str) -> pd.DataFrame:
    protocol = run["protocol"].groupby(keys)
    columns = {
        f"{name}_mean": protocol[column].mean(),
        f"{name}_se": protocol[column].sem(),
        f"{name}_long_run": run["long_run"].groupby(keys)[column].mean(),
        "jagged_runs": protocol.jagged.sum(),
        "unresolved_runs": protocol.unresolved.sum(),
    }
    return pd.DataFrame(columns).reset_index()
