"""The columns that each figure draws."""

import pandas as pd

from patchselect.papers.run import Run


def fig1(run: Run) -> pd.DataFrame:
    return run["edges"]


def bounds(run: Run) -> pd.DataFrame:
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
