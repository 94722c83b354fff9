"""Drawing a figure from its summary, and making its files."""

from pathlib import Path
from typing import IO

import pandas as pd
from matplotlib.figure import Figure

from patchselect.audit._rounding import rounded_results
from patchselect.audit._source_data import source_data
from patchselect.audit.parameters import Section
from patchselect.charts.style import render
from patchselect.core._output import as_csv
from patchselect.papers.catalogue import Folder


def draw(figure: Folder, summary: Path | IO[str], params: Section) -> Figure:
    """Draw the numbers in a summary.csv, rounded so that every processor draws the same."""
    rows = pd.read_csv(summary)
    return figure.module("plot").draw(rounded_results(rows), params)


def files_of(drawn: Figure) -> dict[str, bytes]:
    """Return the content of each of a figure's files, by suffix. The PNG fixes the layout."""
    images = {kind: render(drawn, kind) for kind in ("png", "pdf")}
    return images | {"csv": as_csv(source_data(drawn).to_dict("list")).encode()}
