"""The numbers that Figure 5 draws."""

import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    rows = run["constant"][["species", "patch", "intrinsic"]]
    return rows.assign(constant=run["constant"].density, noisy=run["noisy"].density)
