"""The numbers that Figure 3 draws."""

import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    return run["patches"][["correlation", "species", "patch", "variance", "density"]]
