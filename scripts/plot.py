"""Draw one figure from its summary, and list the series in it."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from patchselect.audit.comparison.series import panels_of
from patchselect.charts.style import render
from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import folder_and_parameters


def make(told: dict[str, Any], summary: Path, png: Path, pdf: Path, series: Path) -> Outputs:
    folder, params = folder_and_parameters(told)
    figure = folder.module("plot").draw(pd.read_csv(summary), params)
    images = {png: render(figure, "png"), pdf: render(figure, "pdf")}
    names = {panel.letter: [each.name for each in panel.series] for panel in panels_of(figure)}
    return {**images, series: json.dumps(names)}
