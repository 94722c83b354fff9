"""Draw one figure from its summary."""

from pathlib import Path
from typing import Any

import pandas as pd

from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import folder_and_parameters
from patchselect.style import render


def make(told: dict[str, Any], summary: Path, png: Path, pdf: Path) -> Outputs:
    folder, params = folder_and_parameters(told)
    figure = folder.module("plot").draw(pd.read_csv(summary), params)
    return {png: render(figure, "png"), pdf: render(figure, "pdf")}
