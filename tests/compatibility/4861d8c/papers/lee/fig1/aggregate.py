import pandas as pd
from patchselect.papers.conditions import living

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    return living(run["patches"])[["level", "density"]]
