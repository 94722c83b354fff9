"""The numbers that the simulation section draws."""

import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.coess.stacking import stacked


def summarise(run: Run) -> pd.DataFrame:
    from scipy.special import stdtrit

    def compared(rows: pd.DataFrame) -> pd.DataFrame:
        # Standard errors come from 20 batch means.
        return rows[["kind", "predicted", "simulated"]].assign(
            half_width=rows.se * stdtrit(19, 0.975)
        )

    groups = run["mutants"].groupby(["moved", "time"])
    paths = groups.agg(
        simulated=("change", "mean"), half_width=("change", "sem"), rate=("rate", "first")
    )
    paths = paths.reset_index()
    paths["half_width"] *= stdtrit(run.params.mutant_runs - 1, 0.975)
    paths["predicted"] = paths.pop("rate") * paths.time
    return stacked(density=compared(run["densities"]), rate=compared(run["rates"]), mutant=paths)
