"""The numbers that the bounds section draws."""

import pandas as pd

from patchselect.audit.run import Run


def summarise(run: Run) -> pd.DataFrame:
    rows = run["graphs"]
    by_species = rows.varied == "species"
    points = pd.DataFrame(
        {
            "varied": rows.varied,
            "size": rows.species.where(by_species, rows.habitats),
            "value": rows.generalism.where(by_species, rows.overlap).round(12),
        }
    )
    return points.value_counts().rename("communities").sort_index().reset_index()
