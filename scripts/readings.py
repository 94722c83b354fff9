"""Rank the readings of the papers by the claims that they satisfy, and draw them."""

import json
from pathlib import Path
from typing import Any

from patchselect.audit.report.readings import draw, ranked
from patchselect.charts import style
from patchselect.files.output import as_csv
from patchselect.pipeline.ledger import Outputs


def make(told: dict[str, Any], reread: list[Path], table: Path, image: Path) -> Outputs:
    readings = ranked([row for file in reread for row in json.loads(file.read_text())["trials"]])
    return {table: as_csv(readings.to_dict("list")), image: style.render(draw(readings), "png")}
