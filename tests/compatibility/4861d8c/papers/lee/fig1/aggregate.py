import pandas as pd

from patchselect.audit.run import Run
from patchselect.papers.conditions import living


def summarise(run: Run) -> pd.DataFrame:
    return living(run["patches"])[["level", "density"]]
