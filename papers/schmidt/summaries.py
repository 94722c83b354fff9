"""Means and standard errors over replicates."""

import pandas as pd

from patchselect.audit.run import Run


def boundaries(run: Run) -> pd.DataFrame:
    """Return the boundary at which each species is lost, for Figures 1 and 2."""
    return _summary(run, ["lost", "growth", "mortality_1"], "mortality_2", "mortality_2")


def shares(run: Run) -> pd.DataFrame:
    """Return each species' share in habitat A, for Figures 3 and 5."""
    return _with_extinctions(run, _summary(run, ["sigma", "species"], "share", "p"))


def densities(run: Run) -> pd.DataFrame:
    """Return each species' density, for Figures 4 and 6."""
    return _with_extinctions(run, _summary(run, ["sigma", "species"], "density", "density"))


def _with_extinctions(run: Run, summary: pd.DataFrame) -> pd.DataFrame:
    protocol, long_run = (
        run[name].groupby(["sigma", "species"]) for name in ("protocol", "long_run")
    )
    return summary.assign(
        extinct=(protocol.extinct.mean() > 0.5).to_numpy(),
        surviving_runs=(protocol.size() - protocol.extinct.sum()).to_numpy(),
        invasion_rate_long_run=long_run.invasion_rate.mean().to_numpy(),
    )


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
