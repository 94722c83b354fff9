"""Drawing a figure from its summary."""

from pathlib import Path
from typing import IO

import pandas as pd
from matplotlib.figure import Figure

from patchselect.audit._rounding import rounded_results
from patchselect.audit.parameters import Section
from patchselect.papers.catalogue import Folder


def draw(figure: Folder, summary: Path | IO[str], params: Section) -> Figure:
    """Draw the numbers in a summary.csv, rounded so that every processor draws the same."""
    rows = pd.read_csv(summary)
    return figure.module("plot").draw(rounded_results(rows), params)
