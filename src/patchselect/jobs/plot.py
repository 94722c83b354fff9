"""Draw one figure from its summary."""

from pathlib import Path

import pandas as pd

from patchselect.files.output import write_all
from patchselect.pipeline import job
from patchselect.style import render


def plot(spec_file: str, summary: str, png: str, pdf: str) -> None:
    spec = job.read_spec(spec_file)
    figure = job.stage(spec, "plot")(pd.read_csv(summary), job.parameters(spec))
    write_all({Path(png): render(figure, "png"), Path(pdf): render(figure, "pdf")})


job.main(plot)
