"""Compare one figure with the images and points that a user has supplied for it."""

import base64
import io
import json
from pathlib import Path
from typing import Any

import pandas as pd
from PIL import Image

from patchselect.audit.comparison.overlay import compare
from patchselect.audit.comparison.supplied import Point
from patchselect.charts.style import render
from patchselect.core.errors import InputError
from patchselect.pipeline.ledger import Outputs
from patchselect.pipeline.runs import folder_and_parameters


def make(told: dict[str, Any], summary: Path, ours: Path, comparison: Path) -> Outputs:
    folder, params = folder_and_parameters(told)
    rows, overlay = [], ""
    if told["points"]:
        figure = folder.module("plot").draw(pd.read_csv(summary), params)
        points = [Point(*point) for point in told["points"]]
        rows = compare(figure, points, told["digitising_error"])
        overlay = _embedded(render(figure, "png"), "png")
    found = {
        "paper": folder.paper,
        "figure": folder.name,
        "title": told["title"],
        "rows": rows,
        "digitising_error": told["digitising_error"],
        "overlay": overlay,
        "ours": _embedded(ours.read_bytes(), "png"),
        "images": [_users_image(Path(file)) for file in told["images"]],
    }
    return {comparison: json.dumps(found)}


def _users_image(path: Path) -> str:
    content = path.read_bytes()
    try:
        with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
            image.load()
            return _embedded(content, "png" if image.format == "PNG" else "jpeg")
    except (OSError, SyntaxError, Image.DecompressionBombError):
        raise InputError(f"{path}: is not a whole PNG or JPEG image of a usual size") from None


def _embedded(content: bytes, kind: str) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
