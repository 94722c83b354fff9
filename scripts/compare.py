"""Compare one figure with the images and points that a user has supplied for it."""

import io
import json
from pathlib import Path

from PIL import Image

from patchselect.charts.style import render
from patchselect.comparison.overlay import overlay_files
from patchselect.comparison.supplied import files_for
from patchselect.core.errors import InputError
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.drawing import draw
from patchselect.pipeline.job import Job, Outputs
from patchselect.report.media import data_url


def main(job: Job) -> Outputs:
    folder = Folder(job.wildcards.paper, job.wildcards.figure)
    params = folder.validated(job.params.parameters)
    rows, overlay = [], ""
    files = files_for(folder, Path(job.params.folder))
    if not all(file.is_image for file in files):
        figure = draw(folder, job.input.summary, params)
        rows = overlay_files(figure, files, job.params.digitising_error)
        overlay = data_url(render(figure, "png"), "image/png")
    found = {
        "paper": folder.paper,
        "figure": folder.name,
        "title": job.params.title,
        "rows": rows,
        "digitising_error": job.params.digitising_error,
        "overlay": overlay,
        "ours": data_url(job.input.ours.read_bytes(), "image/png"),
        "images": [_users_image(Path(file)) for file in job.params.images],
    }
    return {job.output.comparison: json.dumps(found)}


def _users_image(path: Path) -> str:
    content = path.read_bytes()
    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
            image.load()
            return data_url(content, "image/png" if image.format == "PNG" else "image/jpeg")
    except (OSError, SyntaxError, Image.DecompressionBombError):
        raise InputError(f"{path}: is damaged, too large, or not a PNG or JPEG image") from None
